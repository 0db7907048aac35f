package org.jrlip.internal.field;

import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jrlip.internal.support.Text;

/**
 * Each value that a site has, declared once. The checks, the readers, the writers and the flags all
 * follow this list, and a test holds the schema and the docs to it.
 */
public enum SiteField {
  FIXED_COST(
      "fixedCost",
      "fixed_cost",
      Kind.COST,
      1,
      "the fixed cost",
      "Cost per time unit of an open center",
      new Aliases("fixcost fixed", "openingcost opencost fixedoperatingcost fixedcharge rent")),
  MINOR_COST(
      "minorOrderingCost",
      "minor_cost",
      Kind.COST,
      1,
      "the minor ordering cost",
      "Cost of including a center in an order",
      new Aliases("minororderingcost minorordercost minor", "orderingcost ordercost")),
  HOLDING_COST(
      "holdingCost",
      "holding_cost",
      Kind.COST,
      1,
      "the holding cost",
      "Cost of holding a unit for a time unit",
      new Aliases("holding", "inventoryholdingcost carryingcost inventorycost storagecost")),
  CAPACITY(
      "capacity",
      "capacity",
      Kind.LIMIT,
      1,
      "the capacity",
      "Most demand that a center may serve",
      new Aliases("", "cap maxcapacity capacitylimit maxthroughput throughputcapacity")),
  REQUIRED(
      "required",
      "required",
      Kind.YES_NO,
      1,
      "whether the site is required",
      "Whether the site must be open",
      new Aliases(
          "isrequired", "mustopen muststay mustbeopen mandatory existing keep keepopen forceopen")),
  HANDLING_COST(
      "handlingCost",
      "handling_cost",
      Kind.OPTIONAL_COST,
      2,
      "the handling cost",
      "Cost of each unit that passes through a center",
      Aliases.NONE),
  INBOUND_COST(
      "inboundCost",
      "inbound_cost",
      Kind.OVERRIDE,
      2,
      "the inbound cost",
      "Cost of bringing a unit from the supplier",
      Aliases.NONE),
  LEAD_TIME(
      "leadTime",
      "lead_time",
      Kind.DURATION,
      2,
      "the lead time",
      "Time from an order to its delivery",
      Aliases.NONE),
  EXCLUDED(
      "excluded",
      "excluded",
      Kind.YES_NO,
      2,
      "whether the site is excluded",
      "Whether the site must stay closed",
      Aliases.NONE);

  /** What values a field takes, and what it is when nothing is said. */
  public enum Kind {
    /** 0 or more. Every input must give it. */
    COST,
    /** 0 or more, and 0 by default. */
    OPTIONAL_COST,
    /** 0 or more, in place of a computed value; NaN by default, for none. */
    OVERRIDE,
    /** A number of time units, and 0 by default. */
    DURATION,
    /** 0 or more, and infinite by default. */
    LIMIT,
    /** 1 for yes, and 0 by default. */
    YES_NO
  }

  /**
   * Other headers for the column, each in lower case without spaces.
   *
   * @param names as good as the column's own name
   * @param synonyms taken only where no header has such a name
   */
  public record Aliases(String names, String synonyms) {
    public static final Aliases NONE = new Aliases("", "");
  }

  private static final Map<String, SiteField> BY_KEY =
      Stream.of(values()).collect(Collectors.toMap(SiteField::key, field -> field));

  private final String key;
  private final String column;
  private final Kind kind;
  private final int formatVersion;
  private final String label;
  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // A record of two strings.
  private final Aliases aliases;

  SiteField(
      String key,
      String column,
      Kind kind,
      int formatVersion,
      String label,
      String meaning,
      Aliases aliases) {
    this.key = key;
    this.column = column;
    this.kind = kind;
    this.formatVersion = formatVersion;
    this.label = label;
    this.meaning = meaning;
    this.aliases = aliases;
  }

  public static SiteField withKey(String key) {
    SiteField field = BY_KEY.get(key);
    if (field == null) {
      throw new IllegalArgumentException(
          "a site has no value "
              + Text.quote(key)
              + ". Use one of "
              + new TreeSet<>(BY_KEY.keySet())
              + ".");
    }
    return field;
  }

  /** Its place in an array with an entry per field. */
  @SuppressWarnings("EnumOrdinal") // Such arrays are never saved.
  public int index() {
    return ordinal();
  }

  /** The key in an instance file. */
  public String key() {
    return key;
  }

  /** The header in a table. */
  public String column() {
    return column;
  }

  /** The input option that sets it for every site, if it is a number; a flag without its dashes. */
  public String option() {
    return column.replace('_', '-');
  }

  public Kind kind() {
    return kind;
  }

  /** The first format version that has it. */
  public int formatVersion() {
    return formatVersion;
  }

  /** Its name in an error message. */
  public String label() {
    return label;
  }

  /** Its line in a help text. */
  public String meaning() {
    return meaning;
  }

  public Aliases aliases() {
    return aliases;
  }

  public boolean isMandatory() {
    return kind == Kind.COST;
  }

  public double defaultValue() {
    return kind == Kind.LIMIT ? Double.POSITIVE_INFINITY : kind == Kind.OVERRIDE ? Double.NaN : 0;
  }

  public boolean isDefault(double value) {
    return Double.compare(value, defaultValue()) == 0;
  }

  public boolean isCost() {
    return kind() == Kind.COST || kind() == Kind.OPTIONAL_COST || kind() == Kind.OVERRIDE;
  }
}
