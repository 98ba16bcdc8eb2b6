package org.bimiinspector.internal.check.logo;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.check.logo.svg.Position;
import org.bimiinspector.internal.check.logo.svg.References;
import org.bimiinspector.internal.check.logo.svg.SvgDocument;
import org.bimiinspector.internal.check.logo.svg.SvgException;
import org.bimiinspector.internal.check.logo.svg.SvgReader;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.LogoRule;
import org.bimiinspector.internal.rule.Step;
import org.bimiinspector.internal.rule.Trace;
import org.jspecify.annotations.Nullable;

/** The SVG Tiny PS check. It reports every fault, each with its line and column. */
public final class LogoCheck {
    record Content(String title, List<Step> steps) {}

    private LogoCheck() {}

    /**
     * Checks an SVG or SVGZ file. The result depends on the arguments alone.
     *
     * @param strict whether lenient readings fail
     * @param certified whether a valid mark certifies this logo, which makes its shape only a warning
     */
    public static CheckedLogo check(Bytes file, boolean strict, boolean certified) {
        return check(file, strict, Limits.LOGO_BYTES, svg -> checkContent(svg, strict, certified));
    }

    /** The same check for a designer's own file: it reads on past the size limit, to list the other faults too. */
    public static CheckedLogo diagnose(Bytes file, boolean strict) {
        return check(file, strict, Limits.LOGO_SOURCE_BYTES, svg -> checkContent(svg, strict, false));
    }

    static CheckedLogo check(Bytes file, boolean strict, int readLimit, Function<Bytes, Content> contentCheck) {
        Trace trace = new Trace(strict);
        Trace start = trace.at(new Exhibit.SvgPosition(1, 1));
        Bytes svg;
        try {
            svg = Svgz.read(file, readLimit + 1);
        } catch (BadInputException damaged) {
            start.fail(LogoRule.XML, "The logo " + damaged.getMessage() + ".");
            return new CheckedLogo(null, false, "", trace.steps());
        }
        checkSize(svg, Svgz.isGzip(file), readLimit, start);
        if (svg.length() > readLimit) {
            return new CheckedLogo(null, false, "", trace.steps());
        }
        Content content = contentCheck.apply(svg);
        trace.addAll(content.steps());
        return new CheckedLogo(svg, !trace.hasFailure(), content.title(), trace.steps());
    }

    static Content checkContent(Bytes svg, boolean strict, boolean certified) {
        Trace trace = new Trace(strict);
        String title = checkContent(svg, certified, new SvgTrace(trace, svg));
        return new Content(title, trace.steps());
    }

    private static void checkSize(Bytes svg, boolean compressed, int readLimit, Trace trace) {
        String limit = Limits.describe(Limits.LOGO_BYTES);
        String size = Spelling.count(svg.length(), "byte") + (compressed ? " uncompressed" : "");
        if (svg.length() <= Limits.LOGO_BYTES) {
            trace.pass(LogoRule.SIZE, "The logo is " + size + ", within the limit of " + limit + ".");
        } else if (compressed && svg.length() > readLimit) {
            trace.fail(LogoRule.SIZE, "Uncompressed, the logo is larger than the limit of " + limit + ".");
        } else {
            trace.fail(LogoRule.SIZE, "The logo is " + size + ", over the limit of " + limit + ".");
        }
    }

    /** Returns the title. */
    private static String checkContent(Bytes svg, boolean certified, SvgTrace findings) {
        Optional<OtherFormat> otherFormat = OtherFormat.of(svg);
        if (otherFormat.isPresent()) {
            findings.at(Position.START).fail(LogoRule.XML, notSvg(otherFormat.get()));
            return "";
        }
        SvgDocument document;
        try {
            document = SvgReader.read(svg);
        } catch (SvgException problem) {
            findings.fail(problem);
            return "";
        }
        checkDoctype(document.doctype(), findings);
        RootCheck root = new RootCheck(document.root(), findings);
        if (!root.checkIsSvg()) {
            return "";
        }
        root.checkProfile();
        String title = root.checkTitle();
        root.checkShape(certified);
        new SchemaCheck(findings).check(document.root());
        References references = new References(document.root());
        if (new ReferenceCheck(references, findings).check(document)) {
            new ColourCheck(references).check(document.root(), findings);
        }
        return title;
    }

    private static String notSvg(OtherFormat format) {
        return "The logo is " + format.description() + ", not SVG." + (format.isPicture() ? " " + format.ask() : "");
    }

    private static void checkDoctype(SvgDocument.@Nullable Doctype doctype, SvgTrace findings) {
        if (doctype == null) {
            return;
        }
        Trace trace = findings.at(doctype.position());
        if (doctype.subset().isEmpty()) {
            trace.lenient(
                    LogoRule.DOCTYPE,
                    "The logo has a DOCTYPE, which was not loaded. Receivers whose parsers forbid one refuse the logo.");
        } else {
            String what = doctype.subset().contains("<!ENTITY") ? "declares entities" : "has declarations of its own";
            trace.fail(LogoRule.ENTITY, "The DOCTYPE " + what + ", which can change what the file says.");
        }
    }
}
