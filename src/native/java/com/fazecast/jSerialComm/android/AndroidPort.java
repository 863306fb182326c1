package com.fazecast.jSerialComm.android;

import com.fazecast.jSerialComm.SerialPort;

/**
 * Takes the place of jSerialComm's class of this name, which refers to Android's own classes and so cannot be linked
 * into a native image. {@link SerialPort} names these methods, and calls them only on Android.
 */
public abstract class AndroidPort {
    private AndroidPort() {}

    public static SerialPort[] getCommPortsNative() {
        throw new UnsupportedOperationException("this is not Android");
    }

    public abstract long openPortNative(SerialPort port);

    public abstract long closePortNative();

    public abstract boolean configPort(SerialPort port);

    public abstract boolean flushRxTxBuffers();

    public abstract int waitForEvent();

    public abstract int bytesAvailable();

    public abstract int readBytes(byte[] buffer, long count, long offset, int timeoutMode, int timeoutMs);

    public abstract int writeBytes(byte[] buffer, long count, long offset, int timeoutMode);

    public abstract void setEventListeningStatus(boolean listening);

    public abstract int getLastErrorCode();
}
