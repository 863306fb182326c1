package org.intergreen.emulator.snmp;

import org.jspecify.annotations.Nullable;
import org.snmp4j.agent.mo.snmp.CoexistenceInfo;
import org.snmp4j.agent.mo.snmp.CoexistenceInfoProvider;
import org.snmp4j.agent.security.VACM;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** One community, and any user with authentication and privacy, may read and write everything. */
final class Access implements CoexistenceInfoProvider, VACM {
    private final OctetString community;
    private final OctetString engineId;
    private final OctetString everything = new OctetString("everything");

    Access(OctetString community, OctetString engineId) {
        this.community = community;
        this.engineId = engineId;
    }

    @Override
    public CoexistenceInfo @Nullable [] getCoexistenceInfo(OctetString offered) {
        return community.equals(offered)
                ? new CoexistenceInfo[] {new CoexistenceInfo(everything, engineId, new OctetString())}
                : null;
    }

    @Override
    public OctetString getCommunity(OctetString securityName, OctetString contextEngineId, OctetString context) {
        return community;
    }

    @Override
    public boolean passesFilter(Address sender, CoexistenceInfo info) {
        return true;
    }

    @Override
    public int isAccessAllowed(OctetString context, OctetString name, int model, int level, int viewType, OID oid) {
        return VACM_OK;
    }

    @Override
    public int isAccessAllowed(OctetString viewName, OID oid) {
        return VACM_OK;
    }

    @Override
    public @Nullable OctetString getViewName(
            OctetString context, OctetString name, int model, int level, int viewType) {
        return model == SecurityModel.SECURITY_MODEL_USM && level != SecurityLevel.AUTH_PRIV ? null : everything;
    }
}
