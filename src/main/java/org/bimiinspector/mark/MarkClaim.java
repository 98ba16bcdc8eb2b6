package org.bimiinspector.mark;

import org.bimiinspector.base.DomainName;

/** The names that a mark must cover: either domain, bare or under the selector in use. */
public record MarkClaim(DomainName author, DomainName organization, String selector) {}
