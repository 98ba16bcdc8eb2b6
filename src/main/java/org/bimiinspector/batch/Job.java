package org.bimiinspector.batch;

import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.SafeText;
import org.bimiinspector.source.Item;

/** One item of a source, and the context to inspect it in. */
public record Job(Item item, Context context) {
    /** Never throws: whatever goes wrong with one message is that message's outcome. */
    public Outcome run() {
        if (item instanceof Item.Unreadable unreadable) {
            return new Outcome.Failed(unreadable.source(), unreadable.cause());
        }
        Item.Message message = (Item.Message) item;
        try {
            return new Outcome.Inspected(context.inspect(message.submission()), message.locator(), context);
        } catch (BadInputException bad) {
            return new Outcome.Failed(item.source(), String.valueOf(bad.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            return new Outcome.Failed(
                    item.source(),
                    "could not be inspected, through a fault of this program (" + SafeText.excerpt(fault.toString())
                            + ")");
        }
    }

    /** Roughly how much memory the job and then its outcome take, in bytes. */
    long weight() {
        return Outcome.BASE_WEIGHT
                + (item instanceof Item.Message message
                        ? message.submission().content().length()
                        : 0);
    }
}
