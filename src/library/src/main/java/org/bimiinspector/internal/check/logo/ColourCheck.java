package org.bimiinspector.internal.check.logo;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.check.logo.svg.Links;
import org.bimiinspector.internal.check.logo.svg.NumberScanner;
import org.bimiinspector.internal.check.logo.svg.References;
import org.bimiinspector.internal.check.logo.svg.SvgElement;
import org.bimiinspector.internal.rule.LogoRule;

/** Looks for a second colour among the paints of what is drawn. The references must be known to be bounded. */
final class ColourCheck {
    private static final Set<String> PAINTED =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "textArea", "tspan");
    private static final Set<String> GROUPS = Set.of("svg", "g", "use");
    private static final Pattern DIGIT = Pattern.compile("\\w");

    private final References references;
    private final Set<String> colours = new HashSet<>();
    private final Set<SvgElement> paintServers = new HashSet<>();

    private record Paints(String fill, String stroke, String color) {
        Paints within(SvgElement element) {
            return new Paints(own(element, "fill", fill), own(element, "stroke", stroke), own(element, "color", color));
        }

        private static String own(SvgElement element, String property, String inherited) {
            String value = element.get(property, inherited);
            return value.equals("inherit") ? inherited : value;
        }
    }

    ColourCheck(References references) {
        this.references = references;
    }

    void check(SvgElement root, SvgTrace findings) {
        if (root.subtree().stream()
                .anyMatch(element -> element.has("style") || element.is("style") || element.is("image"))) {
            return; // these have failed already, and their colours are unknown
        }
        visit(root, new Paints("black", "none", "black"));
        if (colours.size() < 2) {
            findings.at(root)
                    .lenient(
                            LogoRule.COLOURS,
                            (colours.isEmpty()
                                            ? "The logo draws nothing."
                                            : "The logo has a single colour, so it can vanish against a mail app's background.")
                                    + " Some receivers require two colours.");
        }
    }

    private void visit(SvgElement element, Paints inherited) {
        if (colours.size() >= 2 || !(PAINTED.contains(element.name()) || GROUPS.contains(element.name()))) {
            return;
        }
        Paints paints = inherited.within(element);
        if (PAINTED.contains(element.name())) {
            add(element.is("line") ? "none" : paints.fill(), paints);
            add(paints.stroke(), paints);
        }
        references.find(Links.href(element)).ifPresent(target -> visit(target, paints));
        element.children().forEach(child -> visit(child, paints));
    }

    private void add(String paint, Paints paints) {
        if (!Links.urls(paint).isEmpty()) {
            references.findUrl(paint).ifPresent(server -> addServer(server, paints));
        } else if (!paint.equals("none")) {
            colours.add(normalized(paint.equalsIgnoreCase("currentColor") ? paints.color() : paint));
        }
    }

    private void addServer(SvgElement server, Paints paints) {
        if (!paintServers.add(server)) {
            return;
        }
        if (server.is("solidColor")) {
            add(server.get("solid-color", "black"), paints);
        }
        server.children("stop").forEach(stop -> colours.add(normalized(stop.get("stop-color", "black"))));
        references.find(Links.href(server)).ifPresent(template -> addServer(template, paints));
    }

    /** One spelling for the usual ways to write a colour. */
    private static String normalized(String colour) {
        String text = Spelling.lower(colour);
        if (text.startsWith("rgb(") && text.endsWith(")")) {
            return NumberScanner.list(text.substring(4, text.length() - 1))
                    .filter(rgb -> rgb.length == 3)
                    .map(rgb -> String.format(Locale.ROOT, "#%02x%02x%02x", (int) rgb[0], (int) rgb[1], (int) rgb[2]))
                    .orElse(text);
        }
        return switch (text) {
            case "black" -> "#000000";
            case "white" -> "#ffffff";
            case "red" -> "#ff0000";
            case "blue" -> "#0000ff";
            default ->
                text.length() == 4 && text.startsWith("#") ? DIGIT.matcher(text).replaceAll("$0$0") : text;
        };
    }
}
