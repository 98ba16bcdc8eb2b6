package org.bimiinspector.rule;

import java.util.List;

/** The piece of evidence that a step rests on, so that a reader can go and look at it. */
public sealed interface Exhibit {
    Exhibit NONE = new None();

    record None() implements Exhibit {}

    /** A header field, by its position from the top of the message, counting from 0. */
    record Header(int index, String name) implements Exhibit {}

    /** A DNS name, and the records that it gave. */
    record Dns(String name, List<String> records) implements Exhibit {}

    record Web(String url) implements Exhibit {}

    /** A place in an SVG's uncompressed text, counting from 1. */
    record SvgPosition(int line, int column) implements Exhibit {}

    /** A certificate, by its position in the mark's file, counting from 0. */
    record Certificate(int index, String subject) implements Exhibit {}
}
