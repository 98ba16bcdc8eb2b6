package org.bimiinspector.ui.preferences;

import java.util.List;
import org.bimiinspector.api.Network;
import org.kordamp.ikonli.feather.Feather;

/** What each network mode contacts, in the user's words. */
public record Reach(String title, Feather icon, String brief, String meaning) {
    public static final List<Network> WIDEST_FIRST = List.of(Network.FULL, Network.DNS, Network.NONE);

    public static Reach of(Network network) {
        return switch (network) {
            case FULL ->
                new Reach(
                        "Full",
                        Feather.GLOBE,
                        "ask DNS, and fetch logos and certificates",
                        "Asks DNS, and fetches logos, mark certificates and revocation lists. "
                                + "The sender's web server sees your address.");
            case DNS ->
                new Reach(
                        "DNS only",
                        Feather.SERVER,
                        "fetch nothing from the web",
                        "Verifies signatures and policy, and fetches no logo. "
                                + "The sender's name server sees your resolver.");
            case NONE ->
                new Reach(
                        "Offline",
                        Feather.WIFI_OFF,
                        "contact nobody",
                        "Contacts nobody. Only what a trusted receiver wrote in the message can count.");
        };
    }
}
