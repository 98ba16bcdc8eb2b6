package org.bimiinspector.internal.check.logo;

import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.Limits;
import org.bimiinspector.internal.base.Memo;
import org.jspecify.annotations.Nullable;

/** Remembers what {@link LogoCheck} found in each file. Thread-safe. */
public final class LogoChecker {
    private record Question(Bytes file, boolean certified) {
        // Written out for speed: see docs/performance.md.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question that && certified == that.certified && file.equals(that.file);
        }

        @Override
        public int hashCode() {
            return file.hashCode();
        }
    }

    private final boolean strict;
    private final Memo<Question, CheckedLogo> files = new Memo<>(512);

    /** A mark holds its logo compressed, and the same logo is checked next as it is hosted. */
    private final Memo<Question, LogoCheck.Content> contents = new Memo<>(128);

    public LogoChecker(boolean strict) {
        this.strict = strict;
    }

    /** {@code certified} is as for {@link LogoCheck#check}. */
    public CheckedLogo check(Bytes file, boolean certified) {
        return files.get(new Question(file, certified), unknown -> checkFile(file, certified));
    }

    /** The logo inside a mark. The file is not kept, since it may be as large as the mark's. */
    public CheckedLogo checkEmbedded(Bytes file) {
        return checkFile(file, true);
    }

    private CheckedLogo checkFile(Bytes file, boolean certified) {
        return LogoCheck.check(file, strict, Limits.LOGO_BYTES, svg -> content(svg, certified));
    }

    private LogoCheck.Content content(Bytes svg, boolean certified) {
        return contents.get(new Question(svg, certified), unknown -> LogoCheck.checkContent(svg, strict, certified));
    }
}
