package org.bimiinspector.app.artwork.drawing;

import java.util.List;
import java.util.Random;
import org.bimiinspector.testing.Svgs;

/** Makes valid Tiny PS files out of the profile's shapes, paints, strokes and units, odd values included. */
final class RandomLogos {
    private final Random random;

    /** librsvg measures text and sharp corners after stretching them, and SVG before, so a logo has one or the other. */
    private final boolean stretches;

    private final boolean turns;

    RandomLogos(long seed) {
        random = new Random(seed);
        stretches = random.nextBoolean();
        turns = random.nextBoolean();
    }

    String next() {
        StringBuilder body = new StringBuilder("<title>Brand</title><defs>");
        body.append(gradient("a"))
                .append(gradient("b"))
                .append(shape("id='s' " + maybe(paint("fill"))))
                .append("</defs>");
        body.append("<rect width='100' height='100' fill='#fc0'/>");
        for (int i = 0; i < 3; i++) {
            body.append("\n<g ")
                    .append(style() + transform())
                    .append(maybe("font-size='" + pick("8", "12pt", "20") + "' "))
                    .append('>')
                    .append(item())
                    .append("</g>");
        }
        return Svgs.root(
                Svgs.PROFILE + "viewBox='0 0 100 100' font-size='10'" + (stretches ? " stroke-linejoin='round'" : ""),
                body.toString());
    }

    private String item() {
        return switch (random.nextInt(stretches ? 1 : 0, 8)) {
            case 1 ->
                "<use href='#s' x='%d' y='%d' %s/>".formatted(number(-20, 20), number(-20, 20), style() + transform());
            case 0 ->
                "<text x='%d' y='%d' font-family='%s' font-size='%s' font-weight='%s' text-anchor='%s' stroke='none' fill='%s'>%s</text>"
                        .formatted(
                                number(20, 70),
                                number(30, 90),
                                pick("sans-serif", "serif", "monospace"),
                                pick("2em", "150%", "24", "larger", "3ex"),
                                pick("normal", "bold"),
                                pick("start", "middle", "end"),
                                colour(),
                                pick("Brand", " AV  To ", "Lark &amp; Co"));
            default -> shape(style() + transform());
        };
    }

    private String shape(String attributes) {
        String geometry = switch (random.nextInt(7)) {
            case 0 ->
                "rect x='%s' y='%s' width='%s' height='%s' %s"
                        .formatted(
                                length(),
                                length(),
                                length(),
                                length(),
                                maybe(pick("rx='8'", "ry='99'", "rx='4' ry='12'")));
            case 1 -> "circle cx='%s' cy='%s' r='%s'".formatted(length(), length(), length());
            case 2 -> "ellipse cx='%s' cy='%s' rx='%s' ry='%s'".formatted(length(), length(), length(), length());
            case 3 -> "line x1='%s' y1='%s' x2='%s' y2='%s'".formatted(length(), length(), length(), length());
            case 4 ->
                "%s points='%s %s %s %s'".formatted(pick("polygon", "polyline"), point(), point(), point(), point());
            case 5 -> "path d='M%s L%s %s z m5 5 h30 v30'".formatted(point(), point(), point());
            default ->
                "path d='M10 50 C20 %d 40 %d 50 50 S80 %d 90 50 Q50 99 10 80'"
                        .formatted(number(0, 30), number(0, 30), number(40, 99));
        };
        return "<" + geometry + " " + attributes + "/>";
    }

    private String style() {
        return maybe(paint("fill"))
                + maybe(paint("stroke"))
                + rarely("color='" + colour() + "' ")
                + maybe("stroke-width='" + pick("0", "3", "6", "4%", ".4em", "1mm", "3pt") + "' ")
                + rarely("stroke-dasharray='"
                        + pick("9", "12,4,6", "2em 1em", "10% 5%", "0 0", "4mm,2mm", "none", "0 12") + "' ")
                + rarely("stroke-dashoffset='" + pick("5", "-7", "1em", "10%") + "' ")
                + rarely("stroke-linecap='" + pick("round", "square", "inherit") + "' ")
                + rarely("stroke-linejoin='" + pick("round", "bevel") + "' ")
                + rarely("fill-rule='evenodd' ")
                + rarely("fill-opacity='" + pick(".5", "0", "2") + "' ")
                + rarely("stroke-opacity='.6' ");
    }

    private String transform() {
        return rarely("transform='"
                + (stretches
                        ? pick("scale(3 1)", turns ? "skewX(20)" : "scale(1 2)", "translate(10) scale(.5,1.5)")
                        : pick(turns ? "rotate(30 50 50)" : "translate(5 9)", "matrix(-1 0 0 1 100 0)", "scale(.7)"))
                + "' ");
    }

    private String paint(String property) {
        return property + "='"
                + pick(colour(), colour(), "none", "currentColor", "url(#a)", "url(#b)", "url(#a) red", "inherit")
                + "' ";
    }

    private String gradient(String id) {
        // librsvg takes too large a box around a turned shape.
        boolean user = turns || random.nextBoolean();
        String kind = pick("linearGradient", "radialGradient");
        StringBuilder gradient =
                new StringBuilder("<" + kind + " id='" + id + "'" + (user ? " gradientUnits='userSpaceOnUse'" : ""));
        for (String attribute :
                kind.startsWith("linear") ? List.of("x1", "y1", "x2", "y2") : List.of("cx", "cy", "r")) {
            gradient.append(maybe(" " + attribute + "='"
                    + (user
                            ? pick(number(10, 80) + "", number(10, 80) + "%", number(5, 20) + "mm")
                            : pick(number(10, 90) + "%", "." + number(11, 99)))
                    + "'"));
        }
        gradient.append('>');
        int stops = random.nextInt(5);
        // At most one stop is out of order: librsvg loses stops when several share an offset.
        int misplaced = random.nextInt(1, 8);
        for (int i = 0; i < stops; i++) {
            int percent = i == misplaced ? 5 : number(10, 20) + 22 * i;
            gradient.append("<stop offset='%s' stop-color='%s' %s/>"
                    .formatted(
                            pick(percent + "%", "" + percent / 100.0),
                            pick(colour(), colour(), "currentColor"),
                            rarely("stop-opacity='.4'")));
        }
        return gradient + "</" + kind + ">";
    }

    private String colour() {
        return pick("#03c", "#d02090", "teal", "rgb(200, 30, 0)", "rgb(10%,60%,30%)", "white", "#000");
    }

    private String length() {
        return pick(
                number(10, 80) + "",
                number(10, 80) + "",
                number(10, 80) + "%",
                number(1, 4) + "em",
                number(5, 20) + "mm",
                number(10, 60) + "px");
    }

    private String point() {
        return number(5, 95) + "," + number(5, 95);
    }

    private int number(int from, int to) {
        return random.nextInt(from, to + 1);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String maybe(String text) {
        return random.nextBoolean() ? text : "";
    }

    private String rarely(String text) {
        return random.nextInt(4) == 0 ? text : "";
    }
}
