package org.bimiinspector.app.ui.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/**
 * A step of the build. It cuts Primer down to what the window uses, because JavaFX tries each selector on every node
 * that it might fit. It then gives each style sheet a binary twin, which JavaFX loads in its place.
 */
public final class StyleCompiler {
    /** How the style classes of controls and variants that no screen uses begin. To use one, take it off this list. */
    static final List<String> UNUSED = List.of("""
            accordion alert align- alt-icon area-legend arrows-on axis bar-legend bb-code bg- border- bordered
            breadcrumbs bubble-legend button-circle button-outlined calendar caption-menu-item card chart
            check-box-table choice-box choice-dialog classic date-picker default-color elevated floating font-icon
            html-editor ikonli interactive medium modal-box modal-pane notification pagination popover progress-slider
            ring-progress-indicator split-arrows split-menu-button striped success text-bolder text-caption
            text-field-table text-input-dialog text-italic text-lighter text-normal text-oblique text-on-emphasis
            text-strikethrough text-subtle text-underlined tile-base titled-pane toggle-switch tool-bar tree-table""".split("\\s+"));

    private static final Pattern UNUSED_CLASS = Pattern.compile("[.:](" + String.join("|", UNUSED) + ")");
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern RULE = Pattern.compile("([^{}]+)(\\{[^{}]*})");

    private StyleCompiler() {}

    /** The argument is the folder of compiled classes. */
    public static void main(String[] args) throws IOException {
        Path common = Path.of(args[0], StyleCompiler.class.getPackageName().split("\\."));
        Files.writeString(common.resolve("primer-light.css"), trim(read(new PrimerLight().getUserAgentStylesheet())));
        Files.writeString(common.resolve("primer-dark.css"), trim(read(new PrimerDark().getUserAgentStylesheet())));
        try (Stream<Path> files = Files.walk(common.resolve("..").normalize())) {
            for (Path sheet :
                    files.filter(file -> file.toString().endsWith(".css")).toList()) {
                Path binary = Path.of(sheet.toString().replaceFirst("css$", "bss"));
                Stylesheet.convertToBinary(sheet.toFile(), binary.toFile());
            }
        }
    }

    /** Primer's rules are flat, with no brace inside a value. */
    static String trim(String sheet) {
        return RULE.matcher(COMMENT.matcher(sheet).replaceAll(""))
                .results()
                .map(StyleCompiler::usedPart)
                .collect(joining());
    }

    private static String usedPart(MatchResult rule) {
        String selectors = Stream.of(rule.group(1).split(","))
                .map(String::strip)
                .filter(selector -> !UNUSED_CLASS.matcher(selector).find())
                .collect(joining(", "));
        return selectors.isEmpty() ? "" : selectors + " " + rule.group(2) + "\n";
    }

    private static String read(String resource) throws IOException {
        try (InputStream sheet = requireNonNull(PrimerLight.class.getResourceAsStream(resource))) {
            return new String(sheet.readAllBytes(), UTF_8);
        }
    }
}
