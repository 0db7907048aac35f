package org.jrlip.io.internal.columns;

import java.util.List;
import java.util.Locale;

/** What a table lists. */
public enum Role {
  CUSTOMERS("customer store client shop outlet retailer account cust destination"),
  SITES(
      "site warehouse facility depot dc center centre candidate plant hub origin distributioncenter"
          + " candidatesite"),
  DISTANCES("distance lane distancematrix matrix"),
  DEMAND("demand order orderline"),
  RATES("rate rateband ratecard"),
  SUPPLIERS("supplier"),
  SIZES("size"),
  PLACES("place");

  private final String nouns;

  Role(String nouns) {
    this.nouns = nouns;
  }

  /** The words that people use for one of its rows. */
  List<String> nouns() {
    return List.of(nouns.split(" "));
  }

  public boolean isSheetName(String name) {
    return nouns().contains(Headers.plain(name).replaceFirst("s$", ""));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
