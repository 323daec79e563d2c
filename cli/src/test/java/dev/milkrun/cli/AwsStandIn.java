package dev.milkrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;

/** A home folder with a profile for each way to sign in, and a server that answers for STS, SSO and a stack's loader. */
final class AwsStandIn implements AutoCloseable {
    private static final String SESSION = "arn:aws:iam::123456789012:user/operator";
    private static final String CONFIG = """
            [profile keys]
            aws_access_key_id = local
            aws_secret_access_key = local
            [profile role]
            region = us-east-2
            role_arn = arn:aws:iam::123456789012:role/admin
            source_profile = keys
            [profile sso]
            sso_session = office
            sso_account_id = 123456789012
            sso_role_name = admin
            [sso-session office]
            sso_region = us-east-2
            sso_start_url = http://127.0.0.1/start
            [profile login]
            region = us-east-2
            login_session =\s""" + SESSION + "\n";
    private static final String SSO_TOKEN = "{\"accessToken\": \"t\", \"expiresAt\": \"2999-01-01T00:00:00Z\"}";
    private static final String LOGIN = """
            {"accessToken": {"accessKeyId": "FROMLOGIN", "secretAccessKey": "s", "sessionToken": "t",
                             "accountId": "123456789012", "expiresAt": "2999-01-01T00:00:00Z"},
             "tokenType": "aws_sigv4", "clientId": "c", "refreshToken": "r", "idToken": "i", "dpopKey": "k"}""";
    private static final String ASSUMED = """
            <AssumeRoleResponse><AssumeRoleResult><Credentials>
              <AccessKeyId>FROMROLE</AccessKeyId><SecretAccessKey>s</SecretAccessKey><SessionToken>t</SessionToken>
              <Expiration>2999-01-01T00:00:00Z</Expiration>
            </Credentials></AssumeRoleResult></AssumeRoleResponse>""";
    private static final String FEDERATED = """
            {"roleCredentials": {"accessKeyId": "FROMSSO", "secretAccessKey": "s", "sessionToken": "t",
                                 "expiration": 32472144000000}}""";

    private final Path home;
    private final HttpServer server;
    private volatile String signatureOfInvocation = "";

    AwsStandIn(Path home) throws IOException, GeneralSecurityException {
        this.home = home;
        write("config", CONFIG);
        write("sso/cache/" + digest("SHA-1", "office") + ".json", SSO_TOKEN);
        write("login/cache/" + digest("SHA-256", SESSION) + ".json", LOGIN);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer).getServer().start();
    }

    private void write(String name, String text) throws IOException {
        Path file = home.resolve(".aws").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String digest(String algorithm, String text) throws GeneralSecurityException {
        return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(text.getBytes(UTF_8)));
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            String path = exchange.getRequestURI().getPath();
            String body = path.startsWith("/federation") ? FEDERATED : ASSUMED;
            if (path.endsWith("/invocations")) {
                signatureOfInvocation = exchange.getRequestHeaders().getFirst("Authorization");
                body = "{\"bucket\": \"b\", \"regions\": {\"Porto\": \"1\"}}";
            }
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }

    /** Makes a process use this home and this server, and nothing of the machine's own. */
    void point(Map<String, String> environment, String profile) {
        environment.keySet().removeIf(name -> name.startsWith("AWS_"));
        environment.putAll(Map.of(
                "HOME",
                home.toString(),
                "AWS_PROFILE",
                profile,
                "AWS_EC2_METADATA_DISABLED",
                "true",
                "AWS_ENDPOINT_URL",
                "http://127.0.0.1:" + server.getAddress().getPort()));
    }

    String signatureOfInvocation() {
        return signatureOfInvocation;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
