package org.jrlip.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jrlip.internal.field.SiteField;
import org.jrlip.io.internal.problems.OptionHint;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold, with the headers that people give it. Columns are matched in the order of
 * {@link #ALL}.
 */
public final class Field implements Comparable<Field> {
  public static final Field ID = new Field("id", "identifier", "");
  public static final Field NAME =
      new Field("name", "", "city town label place location cityname locationname");
  public static final Field DEMAND =
      new Field(
          "demand",
          "",
          "volume weight population pop quantity qty sales units tonnage load consumption usage"
              + " demandqty demandquantity demandrate salesvolume");
  public static final Field LATITUDE = new Field("latitude", "lat", "geolat gpslat gpslatitude");
  public static final Field LONGITUDE =
      new Field("longitude", "lon lng long", "geolon gpslon gpslongitude");
  public static final Field X =
      new Field("x", "xcoord xcoordinate coordx coordinatex", "easting posx xpos");
  public static final Field Y =
      new Field("y", "ycoord ycoordinate coordy coordinatey", "northing posy ypos");
  public static final Field SITE = new Field("site", "", "from source fromid sourceid");
  public static final Field CUSTOMER = new Field("customer", "", "to target toid targetid");
  public static final Field DISTANCE =
      new Field(
          "distance",
          "dist",
          "km miles mi kilometres kilometers roaddistance drivingdistance length cost");

  public static final Field DEMAND_STD_DEV =
      new Field(
          "demand_std_dev",
          Pattern.compile("std|deviation|sigma|demandsd|^sd$"),
          OptionHint.DEMAND_CV.option());
  public static final Field PINNED_SITE = new Field("pinned_site", Pattern.compile("pinned"), "");
  public static final Field CURRENT_SITE =
      new Field("current_site", Pattern.compile("currentsite"), "");

  public static final Field UP_TO = new Field("up_to", Pattern.compile("upto|max|limit|^to"), "");
  public static final Field PER_UNIT =
      new Field(
          "per_unit", Pattern.compile("^(?!.*(km|mile|dist)).*(cost|rate|price|fee|charge)"), "");
  public static final Field PER_UNIT_DISTANCE =
      new Field("per_unit_distance", Pattern.compile("per.*(km|mile|dist)"), "");

  public static final Field UNIT_COST = new Field("unit_cost", Pattern.compile("cost|price"), "");
  public static final Field SHARE = new Field("share", Pattern.compile("share|percent|split"), "");

  public static final Field SIZE = new Field("size", Pattern.compile("size"), "");

  public static final Field CITY = new Field("city", "", "");
  public static final Field STATE = new Field("state", "", "");
  public static final Field COUNTRY = new Field("country", "", "");
  public static final Field POSTCODE = new Field("postcode", "", "");

  /**
   * These get their columns only where coordinates are lacking, and may share one with the id or
   * the name.
   */
  public static final List<Field> OF_ADDRESSES = List.of(CITY, STATE, COUNTRY, POSTCODE);

  /** The fields that no table of customers or sites has. */
  static final List<Field> OF_COST_TABLES =
      List.of(UP_TO, PER_UNIT, PER_UNIT_DISTANCE, UNIT_COST, SHARE, SIZE);

  /** The optional fields of a customer. */
  public static final List<Field> OF_CUSTOMERS = List.of(DEMAND_STD_DEV, PINNED_SITE, CURRENT_SITE);

  /** A field for each {@link SiteField}. */
  public static final List<Field> OF_SITES = Stream.of(SiteField.values()).map(Field::new).toList();

  public static final List<Field> OF_LANES = List.of(SITE, CUSTOMER, DISTANCE);
  static final List<Field> ALL =
      Stream.of(
              List.of(ID, NAME, DEMAND, LATITUDE, LONGITUDE, X, Y),
              OF_ADDRESSES,
              OF_SITES,
              OF_CUSTOMERS,
              OF_LANES,
              OF_COST_TABLES)
          .flatMap(List::stream)
          .toList();

  /** The {@link #rank} of a header that does not name the field. */
  public static final int NO_MATCH = Integer.MAX_VALUE;

  static final int SYNONYM = 10;
  private static final Pattern ID_SUFFIX = Pattern.compile("(id|no|nr|num|number|code|key)$");

  private final String column;
  private final String plainName;
  private final String names;
  private final String synonyms;

  /**
   * Whether only the column's very name counts. Guessing at a newer column would change the plans
   * of tables that solved without it.
   */
  private final boolean strict;

  /**
   * What an ignored header has that may have been meant for this field; null if the field is not
   * optional.
   */
  private final @Nullable Pattern hint;

  /** The option that replaces the column; empty if there is none. */
  private final String option;

  private Field(
      String column,
      SiteField.Aliases aliases,
      boolean strict,
      @Nullable Pattern hint,
      String option) {
    this.column = column;
    plainName = column.replace("_", "");
    names = " " + plainName + " " + aliases.names() + " ";
    synonyms = " " + aliases.synonyms() + " ";
    this.strict = strict;
    this.hint = hint;
    this.option = option;
  }

  private Field(String column, String names, String synonyms) {
    this(column, new SiteField.Aliases(names, synonyms), false, null, "");
  }

  private Field(String column, Pattern hint, String option) {
    this(column, SiteField.Aliases.NONE, true, hint, option);
  }

  private Field(SiteField field) {
    this(
        field.column(),
        field.aliases(),
        field.formatVersion() > 1,
        field.isMandatory()
            ? null
            : Pattern.compile(field.column().replaceFirst("_.*|(?<=exclu)ded", "")),
        field.option());
  }

  public static Field of(SiteField field) {
    return OF_SITES.get(field.index());
  }

  /** Whether one of these options gives the value, so that no column is needed. */
  public boolean isSuppliedBy(Set<String> options) {
    return options.contains(option);
  }

  /** How well a header names this field in a table of this role; lower is better. */
  int rank(Spelling header, Role role) {
    if (header.bare.isEmpty() || OF_ADDRESSES.contains(this)) {
      return NO_MATCH;
    }
    if (strict) {
      return header.isExactly(plainName) ? 0 : NO_MATCH;
    }
    if (equals(SITE) || equals(CUSTOMER)) {
      int asNoun = nounRank(header, equals(SITE) ? Role.SITES : Role.CUSTOMERS);
      return Math.min(asNoun, synonyms.contains(" " + header.bare + " ") ? SYNONYM : NO_MATCH);
    }
    if (equals(ID)) {
      return names.contains(" " + header.bare + " ") ? 0 : idRank(header, role);
    }
    if (names.contains(" " + header.core + " ")) {
      return 0;
    }
    if (equals(NAME) && role.nouns().contains(header.bare)) {
      return 1;
    }
    int at = synonyms.indexOf(" " + header.core + " ");
    // A name is only shown, so the first synonym will do; other rivals are for the user to settle.
    return at < 0 ? NO_MATCH : equals(NAME) ? SYNONYM + at : SYNONYM;
  }

  /** Whether a header that was not taken may have been meant for this optional field. */
  boolean isHintedBy(Spelling header) {
    return hint != null && hint.matcher(header.inEnglish().spaced.replace(" ", "")).find();
  }

  private static int idRank(Spelling header, Role role) {
    int own = nounRank(header, role);
    if (own != NO_MATCH && !header.bare.endsWith("name")) {
      return own;
    }
    if (ID_SUFFIX.matcher(header.bare).matches() || header.lastWord.equals("id")) {
      return 4;
    }
    if (Stream.of(Role.SITES, Role.CUSTOMERS).anyMatch(other -> nounRank(header, other) == 1)) {
      return 4;
    }
    return List.of("zip", "zipcode", "postcode", "postalcode").contains(header.bare) ? 5 : NO_MATCH;
  }

  /** Ranks "store id" before "store", and that before "store name". */
  private static int nounRank(Spelling header, Role role) {
    if (role.nouns().contains(header.bare)) {
      return 2;
    }
    if (role.nouns().contains(ID_SUFFIX.matcher(header.bare).replaceFirst(""))) {
      return 1;
    }
    return role.nouns().contains(header.bare.replaceFirst("name$", "")) ? 3 : NO_MATCH;
  }

  @Override
  public int compareTo(Field other) {
    return Integer.compare(ALL.indexOf(this), ALL.indexOf(other));
  }

  @Override
  public String toString() {
    return column;
  }

  Optional<SiteField> siteField() {
    return Stream.of(SiteField.values()).filter(field -> of(field).equals(this)).findAny();
  }

  /** Whether it is a number, and not a label. */
  boolean isAmount() {
    return !List.of(ID, NAME, SITE, CUSTOMER, PINNED_SITE, CURRENT_SITE, SIZE).contains(this)
        && !OF_ADDRESSES.contains(this);
  }

  /** Whether a wrong column for it would give a believable plan: a cost, a demand or a capacity. */
  boolean isQuantity() {
    return equals(DEMAND)
        || equals(DISTANCE)
        || siteField().filter(field -> field.kind() != SiteField.Kind.YES_NO).isPresent();
  }

  /**
   * Whether a header, in any language, leaves no doubt that it means this field. "Fixed" alone
   * leaves some.
   */
  boolean isNamedBy(Spelling header, Role role) {
    return Stream.of(header, header.inEnglish())
        .anyMatch(
            words ->
                rank(words, role) == 0
                    && (strict || !column.endsWith("_cost") || words.core.endsWith("cost")));
  }

  /** Whether a table that lacks it is read all the same. */
  public boolean isOptional() {
    return hint != null;
  }

  /** The headers that it is known by, each without spaces. */
  List<String> knownHeaders() {
    return List.of((names + synonyms).strip().split(" +"));
  }

  /** Whether a header has the field's own name among its words. */
  boolean isMentionedBy(Spelling header) {
    return header.inEnglish().spaced.replace(" ", "").contains(plainName);
  }
}
