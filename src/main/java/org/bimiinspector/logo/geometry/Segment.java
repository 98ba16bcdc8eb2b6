package org.bimiinspector.logo.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One step of an outline, with its start point, which {@link PathIterator} leaves to its caller to remember. */
public final class Segment {
    private final int type;
    private final double[] points;

    private Segment(int type, double[] points) {
        this.type = type;
        this.points = points;
    }

    public static void forEach(Shape shape, @Nullable AffineTransform transform, Consumer<Segment> action) {
        forEach(shape.getPathIterator(transform), action);
    }

    public static void forEach(PathIterator iterator, Consumer<Segment> action) {
        double[] next = new double[6];
        double[] start = new double[2];
        double[] current = new double[2];
        for (; !iterator.isDone(); iterator.next()) {
            int type = iterator.currentSegment(next);
            int count = switch (type) {
                case PathIterator.SEG_CUBICTO -> 6;
                case PathIterator.SEG_QUADTO -> 4;
                default -> 2;
            };
            if (type == PathIterator.SEG_MOVETO) {
                System.arraycopy(next, 0, start, 0, 2);
                System.arraycopy(next, 0, current, 0, 2);
            }
            double[] points = Arrays.copyOf(current, count + 2);
            System.arraycopy(type == PathIterator.SEG_CLOSE ? start : next, 0, points, 2, count);
            System.arraycopy(points, count, current, 0, 2);
            action.accept(new Segment(type, points));
        }
    }

    public static int count(Shape shape) {
        int count = 0;
        for (PathIterator iterator = shape.getPathIterator(null); !iterator.isDone(); iterator.next()) {
            count++;
        }
        return count;
    }

    /** The box around the outline itself. On Java 17, {@code getBounds2D} takes in the control points too. */
    public static Rectangle2D tightBounds(Shape shape) {
        Rectangle2D loose = shape.getBounds2D();
        double flatness = (loose.getWidth() + loose.getHeight()) * 1e-5;
        if (!(flatness > 0 && Double.isFinite(flatness))) {
            return loose;
        }
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, -1, -1);
        forEach(shape.getPathIterator(null, flatness), line -> {
            if (line.type != PathIterator.SEG_MOVETO) {
                bounds.setRect(bounds.getWidth() < 0 ? line.bounds() : bounds.createUnion(line.bounds()));
            }
        });
        return bounds;
    }

    /** One of {@link PathIterator}'s segment types. */
    public int type() {
        return type;
    }

    /** How many points there are: the start, any control points, and the end. */
    public int size() {
        return points.length / 2;
    }

    public Point2D point(int index) {
        return new Point2D.Double(points[2 * index], points[2 * index + 1]);
    }

    /** A curve of either degree as a cubic one. */
    public java.awt.geom.CubicCurve2D asCubic() {
        double[] p = points;
        return type == PathIterator.SEG_CUBICTO
                ? new java.awt.geom.CubicCurve2D.Double(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7])
                : new java.awt.geom.CubicCurve2D.Double(
                        p[0],
                        p[1],
                        (p[0] + 2 * p[2]) / 3,
                        (p[1] + 2 * p[3]) / 3,
                        (p[4] + 2 * p[2]) / 3,
                        (p[5] + 2 * p[3]) / 3,
                        p[4],
                        p[5]);
    }

    /** A box that holds the segment. */
    public Rectangle2D bounds() {
        Rectangle2D bounds = new Rectangle2D.Double(points[0], points[1], 0, 0);
        for (int i = 2; i < points.length; i += 2) {
            bounds.add(points[i], points[i + 1]);
        }
        return bounds;
    }

    /** The length along the control points, which the segment's own never exceeds. */
    public double lengthBound() {
        double length = 0;
        for (int i = 1; i < size(); i++) {
            length += point(i - 1).distance(point(i));
        }
        return length;
    }
}
