package org.bimiinspector.report;

import org.bimiinspector.base.DomainName;

/**
 * A sender that imitates another organization.
 *
 * @param why a sentence
 * @param isProtected whether the user watches that brand, which alone makes the message suspicious
 */
public record Lookalike(DomainName of, String why, boolean isProtected) {}
