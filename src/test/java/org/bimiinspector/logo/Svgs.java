package org.bimiinspector.logo;

import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.logo.render.LogoRenderer;

/** Small SVG files for tests. */
public final class Svgs {
    public static final String ART =
            "<rect width='100' height='100' fill='#036'/><circle cx='50' cy='50' r='30' fill='#fff'/>";
    public static final String PROFILE = "version='1.2' baseProfile='tiny-ps' ";

    private Svgs() {}

    /** A valid logo, with {@code extra} on its third line. */
    public static String logo(String extra) {
        return root(PROFILE + "viewBox='0 0 100 100'", "<title>Brand</title>" + ART + "\n" + extra);
    }

    /** A designer's file of 100 by 100, with no profile and no title. */
    public static String export(String body) {
        return root("viewBox='0 0 100 100'", body);
    }

    public static String root(String attributes, String body) {
        return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' " + attributes
                + ">\n" + body + "</svg>";
    }

    /** A few hundred bytes that stand for ten to the power of {@code levels} squares. */
    public static String referenceBomb(int levels) {
        StringBuilder defs = new StringBuilder("<defs><rect id='a0' width='9' height='9'/>");
        for (int level = 1; level <= levels; level++) {
            defs.append("<g id='a" + level + "'>")
                    .append(("<use href='#a" + (level - 1) + "'/>").repeat(10))
                    .append("</g>");
        }
        return defs + "</defs><use href='#a" + levels + "'/>";
    }

    /** The colour at a point of a picture drawn 100 pixels wide, as eight hex digits with the alpha first. */
    public static String colourAt(Bytes svg, int x, int y) throws BadInputException {
        return String.format("%08x", LogoRenderer.render(svg, 100).getRGB(x, y));
    }
}
