package org.coreep.nativeconfig;

/** OpenBLAS could not be loaded. The message says what to do about it. */
public final class NativeLoadException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  NativeLoadException(String message, Throwable cause) {
    super(message, cause);
  }
}
