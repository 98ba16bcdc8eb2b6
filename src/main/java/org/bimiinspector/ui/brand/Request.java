package org.bimiinspector.ui.brand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.SafeText;
import org.bimiinspector.batch.Context;
import org.bimiinspector.brand.DomainBatch;
import org.bimiinspector.brand.Drafts;
import org.bimiinspector.discovery.BimiSelectors;
import org.jspecify.annotations.Nullable;

/** Everything that the user has asked for. Blank text means none. */
record Request(String domains, String selector, String localPart, Map<DraftKind, Path> files, String record) {
    static final Request EMPTY = new Request("", "", "", Map.of(), "");

    Request withText(String newDomains, String newSelector, String newLocalPart, String newRecord) {
        return new Request(newDomains.strip(), newSelector.strip(), newLocalPart.strip(), files, newRecord.strip());
    }

    Request withDomains(String typed) {
        return withText(typed, selector, localPart, record);
    }

    Request withFile(DraftKind kind, @Nullable Path file) {
        Map<DraftKind, Path> changed = new HashMap<>(files);
        changed.compute(kind, (same, before) -> file);
        return new Request(domains, selector, localPart, Map.copyOf(changed), record);
    }

    boolean hasDrafts() {
        return !files.isEmpty() || !record.isEmpty();
    }

    Drafts readDrafts() throws BadInputException {
        return Drafts.read(files.get(DraftKind.LOGO), files.get(DraftKind.MARK), record.isEmpty() ? null : record);
    }

    DomainBatch batch(Context context) throws BadInputException {
        String chosen = selector.isEmpty()
                ? null
                : BimiSelectors.parse(selector)
                        .orElseThrow(() -> new BadInputException("\"" + SafeText.excerpt(selector)
                                + "\" is not a selector of letters, digits, dashes and dots"));
        return new DomainBatch(context, chosen, localPart.isEmpty() ? null : localPart, readDrafts());
    }

    /** Changes whenever one of the files does, also when an editor replaces or removes it. */
    String fileState() {
        return files.values().stream().sorted().map(Request::stateOf).collect(Collectors.joining("\n"));
    }

    private static String stateOf(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException gone) {
            return "unreadable";
        }
    }
}
