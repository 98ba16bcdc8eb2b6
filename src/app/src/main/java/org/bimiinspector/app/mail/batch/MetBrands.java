package org.bimiinspector.app.mail.batch;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.bimiinspector.app.artwork.likeness.DrawnLikeness;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.Memo;
import org.bimiinspector.internal.base.PublicSuffixes;
import org.bimiinspector.internal.check.lookalike.Brand;
import org.bimiinspector.internal.check.lookalike.LogoLikeness;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.lookalike.NameShape;
import org.bimiinspector.internal.check.lookalike.Sighting;
import org.bimiinspector.internal.check.lookalike.Suspect;
import org.bimiinspector.internal.engine.report.Inspection;
import org.jspecify.annotations.Nullable;

/**
 * The verified brands met in one mailbox, against which its other senders are held. Thread-safe. A case file's author
 * decides what is verified in it, so its brands are held only against other replayed messages.
 */
public final class MetBrands {
    private static final int MAX_BRANDS = 5000;

    private record Question(Sighting sender, int brandCount) {
        // Written out for speed: see docs/performance.md.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question that && brandCount == that.brandCount && sender.equals(that.sender);
        }

        @Override
        public int hashCode() {
            return 31 * sender.hashCode() + brandCount;
        }
    }

    private record Known(Brand brand, NameShape shape) {}

    private static final class Shelf {
        private final Set<DomainName> senders = ConcurrentHashMap.newKeySet();
        private final Set<Brand> distinct = ConcurrentHashMap.newKeySet();
        private final List<Known> brands = new CopyOnWriteArrayList<>();
    }

    private final LogoLikeness likeness = new DrawnLikeness();
    private final Shelf own = new Shelf();
    private final Shelf replayed = new Shelf();
    private final Memo<Question, Optional<Lookalike>> answers = new Memo<>(8192);

    /** Notes the sender if it is verified. Returns whether that was news, so that earlier senders are worth asking again. */
    public boolean learn(Inspection inspection) {
        return learn(MetSender.of(inspection));
    }

    public boolean learn(MetSender met) {
        Brand sender = met.verified();
        Shelf shelf = met.replayed() ? replayed : own;
        if (sender == null || shelf.brands.size() >= MAX_BRANDS || !shelf.senders.add(sender.domain())) {
            return false;
        }
        Brand brand = new Brand(PublicSuffixes.registered(sender.domain()), sender.names(), sender.logo());
        return shelf.distinct.add(brand) && shelf.brands.add(new Known(brand, NameShape.of(brand.domain())));
    }

    /** Whom the sender imitates, among the brands met so far. A verified sender has shown who it is. */
    public @Nullable Lookalike find(Sighting sender) {
        List<Known> brands = (sender.replayed() ? replayed : own).brands;
        return brands.isEmpty() || !sender.certifiedNames().isEmpty()
                ? null
                : answers.get(new Question(sender, brands.size()), question -> search(sender, brands))
                        .orElse(null);
    }

    public @Nullable Lookalike find(MetSender met) {
        Sighting suspect = met.suspect();
        return suspect == null ? null : find(suspect);
    }

    /** The inspection, with a warning if its sender imitates a brand met so far. */
    public Inspection check(Inspection inspection) {
        return inspection.withWeakLookalike(find(MetSender.of(inspection)));
    }

    /** Names go first, since comparing logos means drawing them. */
    private Optional<Lookalike> search(Sighting sender, List<Known> brands) {
        for (Known known : brands) {
            if (known.brand().owns(sender)) {
                return Optional.empty();
            }
        }
        Suspect suspect = new Suspect(sender);
        return first(brands, known -> suspect.nameAgainstMet(known.shape()))
                .or(() -> first(brands, known -> suspect.logoAgainstMet(known.brand(), likeness)));
    }

    private static Optional<Lookalike> first(List<Known> brands, Function<Known, @Nullable Lookalike> likeness) {
        for (Known known : brands) {
            Lookalike found = likeness.apply(known);
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }
}
