package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.lists.time.When;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What the user said about how to read the lists.
 *
 * @param tiersMbps the tiers, which name the columns of willingness
 * @param columns the columns that were named or left out
 * @param crs the coordinate system of eastings and northings, which are otherwise local metres
 * @param codePage the encoding of text that is not Unicode
 * @param when which snapshot of a series to read
 * @param readings is told how each list is read, and again whenever more is known
 */
public record ListSettings(
    List<Double> tiersMbps,
    ColumnMap columns,
    Optional<Crs> crs,
    Optional<Charset> codePage,
    Optional<When> when,
    Consumer<ListReading> readings) {}
