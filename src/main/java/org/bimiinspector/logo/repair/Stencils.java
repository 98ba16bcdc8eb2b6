package org.bimiinspector.logo.repair;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bimiinspector.logo.geometry.Shapes;
import org.bimiinspector.logo.geometry.Transforms;
import org.bimiinspector.logo.svg.Box;
import org.bimiinspector.logo.svg.Links;
import org.bimiinspector.logo.svg.SvgElement;
import org.bimiinspector.logo.svg.SvgException;

/** Turns clip paths and masks into zones. */
final class Stencils {
    /** Flattens what a mask holds. */
    interface Content {
        List<Layer> of(SvgElement parent, Place place) throws SvgException;
    }

    private final Source source;
    private final ShapeLayers shapes;
    private final Cutter cutter;

    Stencils(Source source, ShapeLayers shapes, Cutter cutter) {
        this.source = source;
        this.shapes = shapes;
        this.cutter = cutter;
    }

    /** What an element's {@code clip-path} lets through, if it has one. The bounds are the element's, in its own space. */
    Optional<Area> clip(SvgElement element, Place place, Supplier<Rectangle2D> bounds) throws SvgException {
        Optional<SvgElement> found = definition(element, "clip-path", "clipPath");
        if (found.isEmpty()) {
            return Optional.empty();
        }
        SvgElement clipPath = found.get();
        Place inside = place.styled(source.styleOf(clipPath)).moved(source.transform(clipPath, "transform"));
        if (clipPath.get("clipPathUnits").equals("objectBoundingBox")) {
            inside = inside.moved(Transforms.onto(bounds.get()));
        }
        Area union = new Area();
        for (SvgElement child : clipPath.children()) {
            union = cutter.union(union, silhouette(child, inside), child.position());
        }
        source.notes().changed(Change.CLIPS);
        Optional<Area> further = clip(clipPath, place, bounds);
        return Optional.of(further.isEmpty() ? union : cutter.common(union, further.get(), clipPath.position()));
    }

    private Area silhouette(SvgElement element, Place outer) throws SvgException {
        Place place = outer.styled(outer.style().within(element)).moved(source.transform(element, "transform"));
        Area area = new Area();
        if (element.get("display").equals("none")) {
            return area;
        }
        Unconvertible.check(element, source);
        Optional<SvgElement> used = element.is("use") ? source.linked(element) : Optional.empty();
        if (used.isPresent()) {
            area = silhouette(used.get(), place.moved(Flattener.offset(element, place, source)));
        } else if (Shapes.NAMES.contains(element.name())
                && place.style().get("visibility", "visible").equals("visible")) {
            area = cutter.area(
                    place.toScene().createTransformedShape(shapes.outline(element, place, "clip-rule")),
                    element.position());
        } else if (element.is("text")) {
            source.notes().refuse(Obstacle.Kind.TEXT, element, "Text is used as a clip path.");
        } else if (element.is("g")) {
            source.notes()
                    .refuse(
                            Obstacle.Kind.UNSUPPORTED,
                            element,
                            "A clip path holds a group, which renderers disagree on.");
        }
        Area whole = area;
        Optional<Area> further = clip(element, place, () -> Transforms.boundsWithin(place.toScene(), whole));
        return further.isEmpty() ? area : cutter.common(area, further.get(), element.position());
    }

    /** The zones of an element's {@code mask}, if it has one. Only a mask of flat tones has any. */
    Optional<List<Zone>> mask(SvgElement element, Place place, Supplier<Rectangle2D> bounds, Content content)
            throws SvgException {
        Optional<SvgElement> found = definition(element, "mask", "mask");
        if (found.isEmpty()) {
            return Optional.empty();
        }
        SvgElement mask = found.get();
        Place inside = place.styled(source.styleOf(mask));
        if (mask.get("maskContentUnits").equals("objectBoundingBox")) {
            inside = inside.moved(Transforms.onto(bounds.get()));
        }
        List<Zone> zones = List.of(new Zone(extent(mask, place, bounds), 0));
        for (Layer layer : content.of(mask, inside)) {
            if (layer.ink() instanceof Ink.Flat flat && !(layer.figure() instanceof Figure.Lettering)) {
                zones = painted(zones, layer, mask.get("mask-type").equals("alpha") ? 1 : luminance(flat.colour()));
            } else {
                source.notes()
                        .refuse(
                                Obstacle.Kind.MASK,
                                mask,
                                "A mask holds a gradient or text, and only flat shapes can be flattened.");
            }
        }
        source.notes().changed(Change.MASKS);
        return Optional.of(
                zones.stream().filter(zone -> zone.opacity() > Zone.UNSEEN).toList());
    }

    private Area extent(SvgElement mask, Place place, Supplier<Rectangle2D> bounds) {
        boolean userSpace = mask.get("maskUnits").equals("userSpaceOnUse");
        Box whole = userSpace ? place.viewport() : new Box(0, 0, 1, 1);
        Area extent = new Area(new Rectangle2D.Double(
                source.length(mask, "x", "-10%", whole.width()), source.length(mask, "y", "-10%", whole.height()),
                source.length(mask, "width", "120%", whole.width()),
                        source.length(mask, "height", "120%", whole.height())));
        return extent.createTransformedArea(
                place.moved(userSpace ? new AffineTransform() : Transforms.onto(bounds.get()))
                        .toScene());
    }

    /** The zones after one more layer is painted on the mask. Zones of one opacity are joined, to leave no seams. */
    private List<Zone> painted(List<Zone> zones, Layer layer, double tone) throws SvgException {
        Area covered = cutter.area(layer.figure().outline(), layer.origin());
        double alpha = layer.ink().alpha();
        Map<Long, Area> byLevel = new TreeMap<>();
        for (Zone zone : zones) {
            join(byLevel, zone.opacity(), cutter.without(zone.area(), covered, layer.origin()), layer);
            join(
                    byLevel,
                    tone * alpha + zone.opacity() * (1 - alpha),
                    cutter.common(zone.area(), covered, layer.origin()),
                    layer);
        }
        return byLevel.entrySet().stream()
                .map(level -> new Zone(level.getValue(), level.getKey() / 255.0))
                .toList();
    }

    private void join(Map<Long, Area> byLevel, double opacity, Area area, Layer layer) throws SvgException {
        long level = Math.round(opacity * 255);
        Area known = byLevel.get(level);
        if (!area.isEmpty()) {
            byLevel.put(level, known == null ? area : cutter.union(known, area, layer.origin()));
        }
    }

    private static double luminance(Color colour) {
        return (0.2125 * colour.getRed() + 0.7154 * colour.getGreen() + 0.0721 * colour.getBlue()) / 255;
    }

    /** A reference that names nothing is ignored, as browsers ignore it. */
    private Optional<SvgElement> definition(SvgElement element, String property, String name) {
        String value = element.get(property, "none");
        if (!value.equals("none") && Links.urls(value).isEmpty()) {
            source.notes().refuseValue(element, property, value);
        }
        return source.named(element, value).filter(target -> target.is(name));
    }
}
