package org.bimiinspector.rule;

/** Rules for reading the message and its From header. */
public enum MessageRule implements Rule {
    PARSED(
            "message.parsed",
            "RFC 5322 2.1",
            "A message is header fields, an empty line and a body.",
            "Save the message again in its original form.");

    private final Text text;

    MessageRule(String id, String cite, String explanation, String fix) {
        text = new Text(id, cite, explanation, fix);
    }

    @Override
    public Stage stage() {
        return Stage.MESSAGE;
    }

    @Override
    public Text text() {
        return text;
    }
}
