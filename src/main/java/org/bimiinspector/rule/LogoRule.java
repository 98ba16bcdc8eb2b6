package org.bimiinspector.rule;

/** Rules for the SVG Tiny PS check. */
public enum LogoRule implements Rule {
    SIZE(
            "svg.size",
            "BIMI 7.6",
            "A logo is at most 32,768 bytes, uncompressed.",
            "Simplify the paths and drop editor data.");

    private final Text text;

    LogoRule(String id, String cite, String explanation, String fix) {
        text = new Text(id, cite, explanation, fix);
    }

    @Override
    public Stage stage() {
        return Stage.LOGO;
    }

    @Override
    public Text text() {
        return text;
    }
}
