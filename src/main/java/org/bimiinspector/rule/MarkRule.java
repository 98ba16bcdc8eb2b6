package org.bimiinspector.rule;

/** Rules for mark certificates. */
public enum MarkRule implements Rule {
    FORMAT(
            "mark.format",
            "VMC 3.3",
            "The mark is a PEM file of certificates.",
            "Publish the PEM file that the certificate authority sent.");

    private final Text text;

    MarkRule(String id, String cite, String explanation, String fix) {
        text = new Text(id, cite, explanation, fix);
    }

    @Override
    public Stage stage() {
        return Stage.MARK;
    }

    @Override
    public Text text() {
        return text;
    }
}
