package org.bimiinspector.internal.check.logo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.check.logo.svg.Box;
import org.bimiinspector.internal.check.logo.svg.SvgElement;
import org.bimiinspector.internal.rule.LogoRule;
import org.bimiinspector.internal.rule.Trace;

/** What the root element must say: the profile, the title and a square picture. */
final class RootCheck {
    private static final double SQUARE_TOLERANCE = 0.01 + 1e-9;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final SvgElement root;
    private final SvgTrace findings;

    RootCheck(SvgElement root, SvgTrace findings) {
        this.root = root;
        this.findings = findings;
    }

    boolean checkIsSvg() {
        if (root.is("svg")) {
            return true;
        }
        String localName = root.name().substring(root.name().indexOf(':') + 1);
        findings.at(root)
                .fail(
                        LogoRule.ROOT,
                        localName.equals("svg")
                                ? "The root element is not in the SVG namespace: it needs xmlns=\""
                                        + SvgElement.SVG_NAMESPACE + "\"."
                                : "The root element is <" + SafeText.excerpt(localName) + ">, not <svg>.");
        return false;
    }

    void checkProfile() {
        boolean version = require("version", "1.2");
        if (require("baseProfile", "tiny-ps") && version) {
            findings.at(root).pass(LogoRule.PROFILE, "The logo declares SVG Tiny 1.2 Portable/Secure.");
        }
    }

    private boolean require(String attribute, String wanted) {
        if (root.get(attribute).equals(wanted)) {
            return true;
        }
        String found = root.has(attribute) ? attribute + "=" + SvgTrace.quoted(root.get(attribute)) : "no " + attribute;
        findings.at(root, attribute)
                .fail(LogoRule.PROFILE, "The <svg> element has " + found + "; it must be \"" + wanted + "\".");
        return false;
    }

    /** Returns the title, or "". */
    String checkTitle() {
        List<SvgElement> titles = root.children("title");
        if (titles.isEmpty()) {
            findings.at(root).fail(LogoRule.TITLE, "The logo has no <title>.");
            return "";
        }
        SvgElement first = titles.get(0);
        String title = SPACES.matcher(first.text().strip()).replaceAll(" ");
        int length = title.codePointCount(0, title.length());
        if (length == 0) {
            findings.at(first).fail(LogoRule.TITLE, "The title is empty.");
        } else if (length > TinyPs.TITLE_LENGTH) {
            findings.at(first)
                    .fail(
                            LogoRule.TITLE,
                            "The title has " + length + " characters; the limit is " + TinyPs.TITLE_LENGTH + ".");
        } else if (PlaceholderTitles.matches(title)) {
            findings.at(first)
                    .warn(
                            LogoRule.TITLE_PLACEHOLDER,
                            "The title is " + SvgTrace.quoted(title)
                                    + ", which looks like a name that a drawing program made up. Screen readers speak it in place of the brand's name.");
        } else if (titles.size() == 1) {
            findings.at(first).pass(LogoRule.TITLE, "The title is " + SvgTrace.quoted(title) + ".");
        }
        for (SvgElement extra : titles.subList(1, titles.size())) {
            findings.at(extra).fail(LogoRule.TITLE, "The logo has more than one <title>.");
        }
        if (!root.children().get(0).is("title")) {
            findings.at(first)
                    .lenient(
                            LogoRule.TITLE_ORDER,
                            "The title is not the first element inside <svg>." + SchemaCheck.STRICTER);
        }
        return title;
    }

    void checkShape(boolean certified) {
        checkViewBox();
        Optional<Box> picture = Box.of(root);
        if (picture.isEmpty()) {
            return;
        }
        Trace trace = findings.at(root);
        String size = describe(picture.get());
        if (isSquare(picture.get())) {
            Box.sizeOf(root)
                    .filter(box -> !isSquare(box))
                    .ifPresentOrElse(
                            box -> trace.warn(
                                    LogoRule.SQUARE,
                                    "The viewBox is square, but the width and height ask for " + describe(box) + "."),
                            () -> trace.pass(LogoRule.SQUARE, "The picture is square, " + size + "."));
        } else if (certified) {
            trace.lenient(
                    LogoRule.SQUARE,
                    "The picture is " + size
                            + ", not square. If a valid mark certifies it, it is shown unstretched; some receivers refuse it.");
        } else {
            trace.fail(LogoRule.SQUARE, "The picture is " + size + ", not square.");
        }
    }

    private void checkViewBox() {
        String viewBox = root.get("viewBox");
        if (!root.has("viewBox")) {
            findings.at(root)
                    .lenient(
                            LogoRule.VIEW_BOX,
                            "The logo has no viewBox, so some mail clients crop the picture where they should scale it.");
        } else if (viewBox.contains(",")) {
            findings.at(root, "viewBox")
                    .fail(
                            LogoRule.VIEW_BOX,
                            "The viewBox " + SvgTrace.quoted(viewBox)
                                    + " has commas; only spaces may separate its numbers.");
        } else if (Box.parse(viewBox).isEmpty() || SPACES.split(viewBox, -1).length != 4) {
            findings.at(root, "viewBox")
                    .fail(
                            LogoRule.VIEW_BOX,
                            "The viewBox " + SvgTrace.quoted(viewBox)
                                    + " is not four numbers with a positive width and height.");
        }
    }

    private static boolean isSquare(Box box) {
        return Math.abs(box.width() - box.height()) <= SQUARE_TOLERANCE * box.side();
    }

    private static String describe(Box box) {
        return number(box.width()) + " by " + number(box.height());
    }

    private static String number(double value) {
        return value < 1e-3 || value > 1e9
                ? Double.toString(value)
                : new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
