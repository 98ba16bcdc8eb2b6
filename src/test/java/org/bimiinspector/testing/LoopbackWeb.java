package org.bimiinspector.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.evidence.Pem;
import org.bouncycastle.asn1.x500.X500Name;

/** An HTTPS server and a plain one on loopback, serving the same paths for any host. An unknown path is a 404. */
public final class LoopbackWeb implements AutoCloseable {
    private static final int BACKLOG = 512;

    private final TestCertificate authority =
            new TestCertificate(new X500Name("CN=Loopback TLS Root"), TestCertificate.keys("EC"), null).authority();
    private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService workers = Executors.newCachedThreadPool();
    private final HttpsServer secure;
    private final HttpServer plain;

    /** Starts the servers, with a TLS certificate for these names. */
    public LoopbackWeb(String... hosts) throws IOException {
        InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        secure = HttpsServer.create(anyPort, BACKLOG);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls(hosts)));
        plain = HttpServer.create(anyPort, BACKLOG);
        for (HttpServer server : List.of(secure, plain)) {
            server.setExecutor(workers);
            server.createContext("/", this::dispatch);
            server.start();
        }
    }

    private SSLContext tls(String... hosts) throws IOException {
        TestCertificate leaf = new TestCertificate(new X500Name("CN=Loopback"), TestCertificate.keys("EC"), authority)
                .names(hosts)
                .usage(TestCertificate.TLS_SERVER);
        try {
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            store.setKeyEntry("server", leaf.keyPair().getPrivate(), new char[0], new X509Certificate[] {
                Pem.certificate(leaf.der(), 1)
            });
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return context;
        } catch (GeneralSecurityException | BadInputException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private void dispatch(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.add(exchange.getRequestURI().toString());
            handlers.getOrDefault(exchange.getRequestURI().getPath(), missing -> missing.sendResponseHeaders(404, -1))
                    .handle(exchange);
        }
    }

    public void handle(String path, HttpHandler handler) {
        handlers.put(path, handler);
    }

    public void serve(String path, Bytes body) {
        handle(path, exchange -> send(exchange, body));
    }

    public static void send(HttpExchange exchange, Bytes body) throws IOException {
        exchange.sendResponseHeaders(200, body.length());
        exchange.getResponseBody().write(body.array());
    }

    public void status(String path, int status) {
        handle(path, exchange -> exchange.sendResponseHeaders(status, -1));
    }

    public void redirect(String path, Object location) {
        handle(path, exchange -> {
            exchange.getResponseHeaders().set("Location", location.toString());
            exchange.sendResponseHeaders(302, -1);
        });
    }

    public URI https(String host, String path) {
        return URI.create("https://" + host + ":" + secure.getAddress().getPort() + path);
    }

    public URI http(String host, String path) {
        return URI.create("http://" + host + ":" + plain.getAddress().getPort() + path);
    }

    /** The content of a {@code --tls-ca} file that trusts this server. */
    public Bytes rootPem() {
        return TestCertificate.pem(authority.der());
    }

    public List<X509Certificate> roots() {
        try {
            return Pem.certificates(rootPem());
        } catch (BadInputException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The path and query of each request so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        workers.shutdownNow();
        secure.stop(0);
        plain.stop(0);
    }
}
