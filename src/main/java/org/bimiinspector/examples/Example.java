package org.bimiinspector.examples;

import org.bimiinspector.api.Verdict;
import org.bimiinspector.batch.Job;
import org.bimiinspector.message.Submission;
import org.bimiinspector.source.Item;

/**
 * One bundled message.
 *
 * @param description one sentence on what it shows
 * @param fileName its name in {@code examples/mail}
 * @param verdict what its inspection finds, for showing before it is opened
 */
public record Example(String title, String description, String fileName, Verdict verdict) {
    /** The message in the examples' own context, whatever the user's settings are. */
    public Job job() {
        Submission message = Submission.of("examples/mail/" + fileName, Bundle.read("mail/" + fileName));
        return new Job(new Item.Message(message, () -> message), Bundle.context());
    }
}
