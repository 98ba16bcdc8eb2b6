package org.bimiinspector.logo.repair;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bimiinspector.base.Words;
import org.bimiinspector.logo.geometry.Segment;
import org.bimiinspector.logo.svg.Position;
import org.bimiinspector.logo.svg.SvgException;

/** Counts the geometry of one repair, and stops it long before a hostile file could exhaust time or memory. */
final class Budget {
    private static final int MAX_SEGMENTS = 200_000;
    private static final int MAX_SEGMENTS_IN_ONE_CUT = 6000;
    private static final int MAX_CROSSINGS_IN_ONE_CUT = 60_000;
    private static final long MAX_CUTTING_STEPS = 400_000_000;
    private static final int STEPS_FOR_A_CROSSING = 300;

    private long segments;
    private long steps;

    void addSegments(int count, Position position) throws SvgException {
        segments += count;
        if (segments > MAX_SEGMENTS) {
            throw new SvgException(
                    SvgException.Kind.LIMIT, position, "has more than " + Words.count(MAX_SEGMENTS, "path segment"));
        }
    }

    /** Pays for an {@code Area} operation, whose time grows with the pairs of edges that may cross. */
    void addCut(Position position, Shape... shapes) throws SvgException {
        List<Rectangle2D> edges = new ArrayList<>();
        for (Shape shape : shapes) {
            Segment.forEach(shape, null, segment -> edges.add(segment.bounds()));
        }
        long crossings = edges.size() > MAX_SEGMENTS_IN_ONE_CUT ? Integer.MAX_VALUE : overlappingPairs(edges);
        steps += (long) edges.size() * edges.size() / 2 + (crossings + edges.size()) * STEPS_FOR_A_CROSSING;
        if (crossings > MAX_CROSSINGS_IN_ONE_CUT
                || steps > MAX_CUTTING_STEPS
                || Thread.currentThread().isInterrupted()) {
            throw new SvgException(
                    SvgException.Kind.LIMIT,
                    position,
                    "has clipped or translucent shapes that are too intricate to flatten");
        }
    }

    private static long overlappingPairs(List<Rectangle2D> boxes) {
        boxes.sort(Comparator.comparingDouble(Rectangle2D::getMinY));
        long pairs = 0;
        for (int i = 0; i < boxes.size(); i++) {
            Rectangle2D box = boxes.get(i);
            for (int j = i + 1; j < boxes.size() && boxes.get(j).getMinY() <= box.getMaxY(); j++) {
                pairs += boxes.get(j).getMinX() <= box.getMaxX() && boxes.get(j).getMaxX() >= box.getMinX() ? 1 : 0;
            }
        }
        return pairs;
    }
}
