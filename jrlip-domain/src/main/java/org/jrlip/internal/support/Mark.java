package org.jrlip.internal.support;

/** The character before a number's decimals. */
public enum Mark {
  POINT,
  COMMA
}
