package org.jrlip.internal.places;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jrlip.model.Point;

/** Where a table's rows are, as far as its reading came, for a map before there is an instance. */
public final class RowPlaces {
  /** What a table that was read gives a front end beside its columns. */
  public interface Holder {
    RowPlaces places();
  }

  /** A row with a position. */
  public record Spot(String label, Point point, double demand) {}

  /**
   * A row whose address may mean another place, or fits none.
   *
   * @param column of its address, from 1
   * @param choices the likeliest first
   */
  public record InDoubt(Address address, int column, Match match, List<Town> choices) {}

  /** All are by the row's number. */
  public final Map<Long, Spot> spots = new LinkedHashMap<>();

  public final Map<Long, InDoubt> inDoubt = new LinkedHashMap<>();

  /** Why a position is likely to be a mistake. */
  public final Map<Long, String> odd = new LinkedHashMap<>();
}
