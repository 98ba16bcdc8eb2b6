package org.bimiinspector.logo.render;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bimiinspector.logo.geometry.Shapes;
import org.bimiinspector.logo.svg.Links;
import org.bimiinspector.logo.svg.References;
import org.bimiinspector.logo.svg.SvgElement;

/** Draws as masks the clip paths that jsvg gets wrong: one with holes, and one that is itself clipped. */
final class ClipMasks {
    private static final List<String> GEOMETRY = List.of(
            "d",
            "points",
            "x",
            "y",
            "width",
            "height",
            "rx",
            "ry",
            "cx",
            "cy",
            "r",
            "transform",
            "clip-path",
            "display",
            "visibility");

    private ClipMasks() {}

    static void convert(SvgElement root) {
        References references = new References(root);
        Map<SvgElement, SvgElement> masks = new LinkedHashMap<>();
        for (SvgElement clipPath : root.subtree()) {
            if (clipPath.is("clipPath") && clipPath.has("id")) {
                mask(clipPath, references).ifPresent(mask -> masks.put(clipPath, mask));
            }
        }
        root.content().addAll(0, masks.values());
        for (SvgElement element : root.subtree()) {
            references
                    .findUrl(element.get("clip-path"))
                    .map(masks::get)
                    .filter(mask -> !element.has("mask"))
                    .ifPresent(mask -> {
                        element.attributes().remove("clip-path");
                        element.set("mask", "url(#" + mask.id() + ")");
                    });
        }
    }

    private static Optional<SvgElement> mask(SvgElement clipPath, References references) {
        SvgElement content = new SvgElement("g")
                .set("fill", "#fff")
                .set("fill-opacity", "1")
                .set("stroke", "none")
                .set("clip-path", clipPath.get("clip-path", "none"));
        clipPath.children().forEach(child -> content.add(silhouette(child, references)));
        List<SvgElement> parts = content.subtree();
        boolean holed = clipPath.children().size() == 1
                && parts.stream().anyMatch(part -> part.get("fill-rule").equals("evenodd"));
        if (!holed
                && parts.stream().allMatch(part -> part.get("clip-path", "none").equals("none"))) {
            return Optional.empty();
        }
        SvgElement mask = new SvgElement("mask")
                .set("id", "|mask|" + clipPath.id())
                .set("maskContentUnits", clipPath.get("clipPathUnits", "userSpaceOnUse"));
        return Optional.of(Quirks.boundless(mask).add(content));
    }

    private static SvgElement silhouette(SvgElement element, References references) {
        SvgElement bare = new SvgElement(element.is("use") ? "g" : element.name());
        GEOMETRY.stream().filter(element::has).forEach(attribute -> bare.set(attribute, element.get(attribute)));
        if (element.has("clip-rule")) {
            bare.set("fill-rule", element.get("clip-rule"));
        }
        references
                .find(Links.href(element))
                .filter(target -> Shapes.NAMES.contains(target.name()))
                .ifPresent(target -> bare.add(silhouette(target, references)));
        return bare;
    }
}
