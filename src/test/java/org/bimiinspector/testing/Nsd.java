package org.bimiinspector.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbill.DNS.DClass;
import org.xbill.DNS.Message;
import org.xbill.DNS.Name;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.Type;

/** A real name server on loopback. A test that starts one is skipped where NSD is not installed. */
public final class Nsd implements AutoCloseable {
    private static final Duration START_UP = Duration.ofSeconds(30);

    private final Process process;
    private final InetSocketAddress address;

    private Nsd(Process process, InetSocketAddress address) {
        this.process = process;
        this.address = address;
    }

    /** Serves master-file lines with absolute names, and no SOA, as the root zone: any other name does not exist. */
    public static Nsd start(Path folder, String records) throws IOException, InterruptedException {
        return start(folder, Map.of(".", records), List.of());
    }

    /**
     * Serves several zones, each by its origin. A name outside them all is REFUSED.
     *
     * @param brokenZones origins that answer SERVFAIL
     */
    public static Nsd start(Path folder, Map<String, String> zones, List<String> brokenZones)
            throws IOException, InterruptedException {
        Optional<Path> program = Stream.concat(
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)),
                        Stream.of("/usr/sbin"))
                .map(directory -> Path.of(directory, "nsd"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "NSD is not installed");
        Path home = Files.createTempDirectory(folder, "nsd");
        InetSocketAddress address = freeAddress();
        Path config = Files.writeString(
                home.resolve("nsd.conf"), serverSection(home, address) + zoneSections(home, zones, brokenZones));
        Path log = home.resolve("nsd.log");
        Nsd server = new Nsd(
                new ProcessBuilder(program.get().toString(), "-d", "-c", config.toString())
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                address);
        if (!server.awaitAnswer()) {
            server.close();
            throw new IOException("NSD did not start: " + Files.readString(log));
        }
        return server;
    }

    /** A loopback port that is free for both UDP and TCP. */
    public static InetSocketAddress freeAddress() throws IOException {
        for (int attempt = 1; ; attempt++) {
            try (ServerSocket tcp = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                    DatagramSocket udp = new DatagramSocket(tcp.getLocalSocketAddress())) {
                return (InetSocketAddress) udp.getLocalSocketAddress();
            } catch (BindException taken) {
                if (attempt == 10) {
                    throw taken;
                }
            }
        }
    }

    private static String serverSection(Path home, InetSocketAddress address) {
        return """
                server:
                  ip-address: %s@%d
                  username: ""
                  chroot: ""
                  database: ""
                  pidfile: ""
                  rrl-ratelimit: 0
                  zonesdir: "%3$s"
                  xfrdir: "%3$s"
                  xfrdfile: "%3$s/xfrd.state"
                  zonelistfile: "%3$s/zone.list"
                remote-control:
                  control-enable: no
                """.formatted(address.getAddress().getHostAddress(), address.getPort(), home);
    }

    private static String zoneSections(Path home, Map<String, String> zones, List<String> brokenZones)
            throws IOException {
        StringBuilder sections = new StringBuilder();
        for (String origin :
                Stream.concat(zones.keySet().stream(), brokenZones.stream()).toList()) {
            Path file = home.resolve("zone-" + origin + "txt");
            if (zones.containsKey(origin)) {
                Files.writeString(
                        file,
                        "$TTL 300\n@ SOA ns.invalid. admin.invalid. 1 3600 600 86400 120\n@ NS ns.invalid.\n"
                                + zones.get(origin) + "\n");
            }
            sections.append("zone:\n  name: \"")
                    .append(origin)
                    .append("\"\n  zonefile: \"")
                    .append(file)
                    .append("\"\n");
        }
        return sections.toString();
    }

    private boolean awaitAnswer() throws InterruptedException {
        SimpleResolver probe = new SimpleResolver(address);
        probe.setTimeout(Duration.ofMillis(500));
        for (Instant end = Instant.now().plus(START_UP);
                process.isAlive() && Instant.now().isBefore(end); ) {
            try {
                probe.send(Message.newQuery(org.xbill.DNS.Record.newRecord(Name.root, Type.SOA, DClass.IN)));
                return true;
            } catch (IOException notYet) {
                Thread.sleep(20);
            }
        }
        return false;
    }

    public InetSocketAddress address() {
        return address;
    }

    /** The value for {@code --dns}. */
    public String hostAndPort() {
        return address.getAddress().getHostAddress() + ":" + address.getPort();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
