package org.bimiinspector.app.mail.imap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bimiinspector.app.config.MemorySecrets;
import org.bimiinspector.app.config.Secrets;
import org.bimiinspector.app.mail.oauth.SignInSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountsTest {
    private static final Login PAT = new Login(Security.STARTTLS, "pat", "mail.example", 143);
    private static final Account ACCOUNT = new Account(PAT, "pat@isp.example", "oama access pat", null);
    private static final String VERSION_1 = """
            {"version": 1, "accounts": [{"security": "starttls", "user": "pat", "host": "mail.example", "port": 143,
              "address": "pat@isp.example", "tokenCommand": "oama access pat"}]}
            """;

    private final Secrets keyring = new MemorySecrets();

    @TempDir
    Path folder;

    @Test
    void opensAVersionOneFile() throws Exception {
        Files.writeString(folder.resolve("accounts.json"), VERSION_1);
        assertThat(new Accounts(folder).find(PAT)).contains(ACCOUNT);
    }

    @Test
    void keepsEverySettingOfASignIn() throws Exception {
        Account account = Account.of(PAT)
                .signingIn(new SignInSettings(
                        "id", "made-up", "isp.example", "https://login.isp.example", "imap", "jo@isp.example", true));
        new Accounts(folder).put(account, PAT, keyring);
        assertThat(new Accounts(folder).all()).containsExactly(account);
    }

    @Test
    void addsReplacesAndRemoves() throws Exception {
        Accounts accounts = new Accounts(folder.resolve("new"));
        Account other = Account.of(new Login(Security.TLS, "jo@isp.example", "mail.example", 993));
        accounts.put(Account.of(PAT), PAT, keyring);
        accounts.put(ACCOUNT, PAT, keyring);
        assertThat(accounts.all()).containsExactly(ACCOUNT);
        accounts.put(other, PAT, keyring);
        assertThat(accounts.all()).containsExactly(other);
        accounts.remove(other.login(), keyring);
        assertThat(accounts.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"version\": 2}|needs a newer",
                "{\"vers|not valid JSON",
                "[]|not a JSON object",
                "{\"version\": 1, \"accounts\": [{}]}|\"security\" is missing"
            })
    void neverOverwritesWhatItCannotRead(String content, String words) throws Exception {
        Path file = Files.writeString(folder.resolve("accounts.json"), content);
        assertThatThrownBy(() -> new Accounts(folder).put(ACCOUNT, PAT, keyring))
                .hasMessageContaining(words);
        assertThat(file).hasContent(content);
    }

    @Test
    void theRecipientIsTheAddressOrAUserNameThatIsOne() {
        assertThat(ACCOUNT.recipient()).contains("pat@isp.example");
        assertThat(Account.of(PAT).recipient()).isEmpty();
    }

    @Test
    void readsAPortThatSomeoneWroteAsText() throws Exception {
        Files.writeString(folder.resolve("accounts.json"), VERSION_1.replace("143", "\"143\""));
        assertThat(new Accounts(folder).all()).containsExactly(ACCOUNT);
    }

    @Test
    void aSharedMailboxSharesItsUsersSignInUntilBothAreForgotten() throws Exception {
        Accounts accounts = new Accounts(folder);
        Account own = Account.of(new Login(Security.TLS, "Pat@isp.example", ImapPreset.MICROSOFT.host(), 993))
                .signingIn(new SignInSettings("id", "", "isp.example", "", "", "", true));
        Account shared = Account.of(new Login(Security.TLS, "abuse@isp.example", ImapPreset.MICROSOFT.host(), 993))
                .signingIn(new SignInSettings("id", "", "isp.example", "", "", "pat@isp.example", false));
        accounts.put(own, own.login(), keyring);
        accounts.put(shared, shared.login(), keyring);
        assertThat(new Accounts(folder).all()).containsExactly(shared, own);
        String name = own.registration(accounts.builtInClients()).secretName();
        keyring.keep(name, "refresh");
        accounts.remove(own.login(), keyring);
        assertThat(keyring.find(name)).isPresent();
        accounts.remove(shared.login(), keyring);
        assertThat(keyring.find(name)).isEmpty();
    }
}
