package org.intergreen.cabinet.snmp;

import org.intergreen.cabinet.CabinetException;

/** No reply came. The request may still have been carried out. */
public final class NoAnswerException extends CabinetException {
    NoAnswerException(String message) {
        super(message);
    }
}
