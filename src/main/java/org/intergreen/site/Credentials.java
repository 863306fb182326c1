package org.intergreen.site;

/**
 * What an SNMP agent asks of a manager. An empty text is one that was not given, and the profile's then stands.
 *
 * @param version {@code v1}, {@code v2c} or {@code v3}, which is always authPriv
 * @param authProtocol {@code sha}, {@code sha256}, {@code sha512} or {@code md5}; empty means {@code sha}
 * @param privProtocol {@code aes}, {@code aes256} or {@code des}; empty means {@code aes}
 */
public record Credentials(
        String version,
        String community,
        String user,
        String authProtocol,
        String authPassword,
        String privProtocol,
        String privPassword) {
    public static final Credentials NONE = new Credentials("", "", "", "", "", "", "");

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "Credentials[" + version + "]";
    }
}
