package org.jrlip.internal.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The numbers of a user's own measure, by the ids that they were worked out for. */
public final class AmountTable {
  private final Map<String, Integer> rowOfSite;
  private final Map<String, Integer> columnOfCustomer;
  private final double[][] lanes;

  /** The rows are by site. */
  public AmountTable(List<String> sites, List<String> customers, List<double[]> rows) {
    rowOfSite = positionsOf(sites);
    columnOfCustomer = positionsOf(customers);
    lanes = rows.toArray(double[][]::new);
  }

  private static Map<String, Integer> positionsOf(List<String> ids) {
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, ids.size()).forEach(position -> positions.put(ids.get(position), position));
    return positions;
  }

  /** NaN stands for a lane that did not exist. */
  public double ofLane(String site, String customer) {
    Integer row = rowOfSite.get(site);
    Integer column = columnOfCustomer.get(customer);
    if (row == null || column == null || Double.isNaN(lanes[row][column])) {
      throw new IllegalArgumentException(
          "its table has no such lane. Build the instance from the measure's code, or add the"
              + " amount.");
    }
    return lanes[row][column];
  }
}
