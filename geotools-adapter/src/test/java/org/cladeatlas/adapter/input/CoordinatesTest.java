package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.CLEAN;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import java.util.List;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinatesTest extends InFolder {
  /** Each gives a at 12.5 S 70.25 W and b at 13 S 71 W, and says the last cell if there is one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,Lat (°S),Long (°W)~a,12.5,70.25~b,13,71                  | 'Lat (°S)' as south, as its heading says; --y-field '{Lat (°S)}'
      id,Lat (°S),Long (°W)~a,-12.5,70.25~b,13,-71                | both with and without a minus sign
      id,Lat (°S),Long (°W)~a,-12.5,-70.25~b,-13,-71              |
      id,Lat (°N),Long (°E)~a,-12.5,-70.25~b,13 S,71 W            |
      id,LatS,LongW~a,12.5,70.25~b,13,71                          | as west
      id,latitude_south,longitude_west~a,12°30',70°15'~b,13,71    | as west
      id;Südliche Breite;Westliche Länge~a;12,5;70,25~b;13;71     | as west
      id;Latitud (Sur);Longitud (O)~a;12,5;70,25~b;13;71          | O as west
      id,Lat (N/S),Long (E/W)~a,-12.5,-70.25~b,-13,-71            |
      id,lat,NS,lon,EW~a,12.5,S,70.25,W~b,-13,s,71,w              | its hemisphere from 'NS'
      id,lat,lon,N/S,E/W~a,12.5,70.25,S,W~b,13,71,S,W             | its hemisphere from 'E/W'
      id,lat,lon,lat_dir,lon_dir~a,12.5,70.25,South,West~b,13,71,South,West | 'lon_dir'
      id,GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude~a,S,12.5,W,70.25~b,S,13,W,71 | 'GPSLatitudeRef'
      id,lat,dir,lon,dir~a,12.5,S,70.25,W~b,13,S,71,W             | its hemisphere
      id,dir,lat,dir,lon~a,S,12.5,W,70.25~b,S,13,W,71 | its hemisphere
      id,lat,lon,dir1,dir2~a,12.5,70.25,S,W~b,13,71,S,W | 'dir2'
      id,Lat oS,Long (+W)~a,12.5,70.25~b,13,71 | as west
      id,Latitude,Minutes,Longitude,Minutes.1~a,-12,30,-70,15~b,-13,0,-71, | in rows that leave them empty
      id;Breitengrad;Breitenminuten;Längengrad;Längenminuten~a;-12;30;-70;15~b;-13;0;-71;0 | 'Breitenminuten'
      id,latdegrees,latminutes,londegrees,lonminutes~a,-12,30,-70,15~b,-13,0,-71,0 | 'lonminutes'
      <Trait>,lat,lon~a,－１２．５,-70.25~b,-13,-71 |
      id,lat,,lon,~a,12.5,S,70.25,W~b,13,S,71,W                   | 'column3'
      id,lat,lon,hemisphere~a,12.5,70.25,SW~b,13,71,SW            | 'hemisphere'
      id,lat,lat_min,lon,lon_min~a,-12,30,-70,15~b,-13,0,-71,     | minutes from 'lat_min'
      id,latdeg,latmin,latsec,londeg,lonmin,lonsec~a,-12,29,60,-70,14,60~b,-13,0,0,-71,0,0 | seconds from 'latsec'
      id,lat_d,lat_m,lat_s,lat_h,lon_d,lon_m,lon_s,lon_h~a,12,29,60,S,70,14,60,W~b,13,0,0,S,71,0,0,W | 'lon_h'
      id,lat,min,sec,NS,lon,min,sec,EW~a,12,29,60,S,70,14,60,W~b,13,0,0,S,71,0,0,W | seconds from 'sec'
      id,Lat (°S),Lat ('),Lon (°W),Lon (')~a,12,30,70,15~b,13,0,71,0 | minutes from 'Lat (')'
      id,Latitude,,,Longitude,,~,deg,min,sec,deg,min,sec~a,-12,29,60,-70,15,0~b,-13,0,0,-71,0,0 | minutes from 'column3'
      id,lat,lon,lat_deg,lat_min,lon_deg,lon_min~a,-12.5,-70.25,12,30,70,15~b,-13,-71,13,0,71,0 | not those in 'lat_deg', 'lon_deg'
      id,lat,lon,lat_min,lon_min~a,-12.5,-70.25,-12.6,-70.3~b,-13,-71,-13.5,-71.5 | Did not take 'lat_min'
      id,lat,lon,host_lat,host_lon~a,-12.5,-70.25,1,2~b,-13,-71,3,4 | 'lon', 'lat', and not those in 'host_lat', 'host_lon'
      id,lat,lon,lat2,lon2~a,-12.5,-70.25,1,2~b,-13,-71,3,4       | not those in 'lat2', 'lon2'
      id,lat,lon,x,y~a,-12.5,-70.25,1,2~b,-13,-71,3,4             | not those in 'x', 'y'
      id,lat,lon,aspect~a,-12.5,-70.25,E~b,-13,-71,E              | Did not take 'aspect'
      id,x,y,long_branch~a,-70.25,-12.5,1~b,-71,-13,0             | WGS 84 was assumed
      id;Breite;Länge~a;-12,5;-70,25~b;-13;-71                    |
      id;Breitengrad;Laengengrad~a;-12,5;-70,25~b;-13;-71         |
      id;Latitud;Longitud~a;12°30'S;70°15'O~b;13°S;71°O           | --letter-o east
      nom;latitude;longitude~a;12°30' Sud;70°15' O~b;13°S;71°O | O as west
      id;latitude;longitude~a;12°30' Sud;70°15' Ouest~b;13 Sur;71 Oeste |
      id,lat,lon~a,12d30m0sS,70d15m0sW~b,-13d0m0s,W71d0m0s        |
      id,lat,lon~a,12 deg 30' 0" S,70-15-00W~b,13d00m00S,71 west  |
      id,lat_lon~a,12.5 S 70.25 W~b,13.00 S 71.00 W               |
      id,lat_lon~a,"-12.5, -70.25"~b,-13 -71                      | latitude, then longitude; --pair-order lon-lat
      id,lon/lat~a,"-70.25,-12.5"~b,(-71; -13)                    | --pair-order lat-lon
      id;coordinates~a;-12,5 -70,25~b;-13,0, -71,0                | latitude, then longitude
      id,where~a,12°30'S 70°15'W~b,W71 S13                        |
      id,GPS~a,12 30 S 70 15 W~b,13S71W                           |
      id,location~a,"-12.5, -70.25"~b,"-13.0, -71.0"              | latitude, then longitude
      id,geometry~a,"c(-70.25, -12.5)"~b,"c(-71, -13)"            | longitude (x), then latitude
      WKT,id~POINT (-70.25 -12.5),a~SRID=4326;Point Z(-71 -13 5),b |
      a,12.5 S,70.25 W~b,13 S,71 W                                | no header row
      a,12.5 S 70.25 W~b,13 S 71 W                                | no header row
      id,lat,lon,lat~a,-12.5,-70.25,-12.50~b,-13,-71,-13          | the others repeat it
      id,lat,lon,lat~a,Homo,-70.25,-12.5~b,Pan,-71,-13            | used 'column4'
      """)
  void spellingsGiveTheSamePlaces(String lines, String notice) throws IOException {
    Samples samples = make.readLines(TREE, lines);
    assertThat(sitesOf(samples)).containsExactly("a -70.25 -12.5", "b -71 -13");
    if (notice == null) {
      assertThat(samples.warnings()).isEmpty();
    } else {
      assertThat(warningsOf(samples)).contains(notice);
    }
  }

  /** Each gives a at 12.5 N 70.25 E. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,lat,lat_min,lon,lon_min~a,12,30,70,15~b,1,0,1,0",
        "id,lat,lon,lat_min,lat_max,lon_min,lon_max~a,12.5,70.25,12,13,7,71~b,13,71,12,14,7,72",
        "id,Lat (S negative),Lon (-W)~a,12.5,70.25~b,1,1",
        "id,specimen's latitude,specimen's longitude~a,12.5,70.25~b,1,1",
        "id,lat_s,lon_s~a,12.5,70.25~b,1,1",
        "id,Lat (°S),Long (°W)~a,12.5 N,70.25 E~b,1,1",
        "id,lat,lon,Länge,Breite~a,12.5,70.25,3,4~b,1,1,3,4",
        "id,x,y,Länge,Breite~a,70.25,12.5,3,4~b,1,1,3,4",
        "id;Breite;Länge~a;12°30'N;70°15'O~b;1;1",
        "id,lat,lon~a,12°30'N,70°15'O~b,1 N,1 W",
        "id,lat,lon~a,12d30m0s,70d15m0s~b,1,1",
        "id,lat,lon,direction~a,12.5,70.25,S~b,1,1,N",
        "id,lat,aspect,lon~a,12.5,SW,70.25~b,1,NE,1",
        "id,x,y,zone~a,70.25,12.5,3~b,1,1,4",
      })
  void nothingIsAppliedThatOnlyLooksLikeIt(String lines) throws IOException {
    assertThat(sitesOf(make.readLines(TREE, lines))).contains("a 70.25 12.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,lat,lon~a,1 N,2 O~b,1 N,3 O                  | --letter-o east or --letter-o west
      id,lat,NS,lon~a,-1,N,2~b,1,S,3                  | line 2: '-1 N' in 'lat' has a minus sign against its letter
      id,lat,NS,lon~a,1,X,2~b,1,S,3~c,1,S,3           | has no single hemisphere
      id,lat,lat_min,lon~a,1,75,2~b,1,5,3             | more than 60 minutes
      id,lat,lon~a,12.5 30,2~b,1,3                    | a fraction before its minutes
      id,lat,lon~a,12-13,2~b,1,3                      | is not a coordinate
      id,lat,lon~a,12D30M15S,2~b,1,3                  | could be seconds or south
      id,lat_lon~a,"120.5, 10.5"~b,"1.5, 2.5"         | give --pair-order lon-lat
      id,lat_lon~a,"1,2,3"~b,"1.5, 2.5"               | is not a pair of coordinates
      id,wkt~a,POINT (1~b,POINT (1 2)                 | is broken or cut short
      id,from,to~a,1 N 2 E,3 N 4 E~b,1 N 3 E,3 N 5 E  | more than one column holds places
      a,10,20~b,11,21                                 | it has no header row, and the values do not say
      id,lat,lon,lat~a,1,2,3~b,4,5,6                  | two columns have the same heading, 'lat'. Choose --y-field from 'column2', 'column4'
      id,coord,coord~a,1,2~b,4,5                      | two columns have the same heading, 'coord'
      id,id,lat,lon~a,b,1,2~b,a,4,5                   | two columns have the same heading, 'id'
      id,lat1,lon1,lat2,lon2~a,1,2,3,4~b,4,5,6,7      | more than one column looks like longitude
      id,coordinates~a,1.5,2.5~b,3.5,4.5 | 'coordinates' holds no pairs
      id,locality~a,Upper pond~b,Old mill             | add a file of coordinates with --table
      """)
  void twoReadingsOrNoneAreAskedAbout(String lines, String message) {
    assertThatThrownBy(() -> make.readLines(TREE, lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      id,Lat (°S),lon~a,1,2~b,3,4        | y-field={Lat (°S)}
      id,lat,lat_min,lon~a,1,30,2~b,3,6,4 | y-field={lat}
      id,p,q,r~a,0,60,2~b,2,60,4         | y-field={p} {q} N&x-field=r
      id,lat_lon~a,2 1~b,4 3             | pair-order=lon-lat
      id,at~a,1 2~b,3 4                  | x-field=at&y-field=at
      id,lat,lon~a,1 N,2 O~b,3 N,4 O     | letter-o=east
      a,1,2~b,3,4                        | y-field=column2
      a,2,1~b,4,3                        | x-field=column2&y-field=column3
      id,lat,lon,lat~a,9,2,1~b,9,4,3     | y-field=column4
      id,10,20~a,1,2~b,3,4               | header-line=1&y-field=10&x-field=20
      """)
  void eachGuessHasAFlag(String lines, String flags) throws IOException {
    assertThat(sitesOf(make.readLines(TREE, lines, flags.split("[=&]"))))
        .containsExactly("a 2 1", "b 4 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,10.5,120~b,-11,20",
        "a\t120\t10.5~b\t20\t-11",
        "# sites~a;10,5;120~b;-11;20",
        "a 10.5 120~b -11 20",
        "10.5,120,a,Oslo,1999~-11,20,b,Rome,2001",
        "id,coord,coord~a,120,10.5~b,20,-11"
      })
  void rangesThatLeaveOneReadingDecide(String lines) throws IOException {
    Samples samples = make.readLines(TREE, lines);
    assertThat(sitesOf(samples)).containsExactly("a 120 10.5", "b 20 -11");
    assertThat(warningsOf(samples)).contains("the values decide", "--x-field");
  }

  @Test
  void theSignOfZeroDegreesIsKept() throws IOException {
    assertThat(sitesOf(make.readLines(TREE, "id,lat,lat_min,lon,lon_min~a,-0,30,0,-15~b,0,30,1,0")))
        .containsExactly("a -0.25 -0.5", "b 1 0.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "not collected",
        "missing",
        "missing: control sample",
        "n.d.",
        "?",
        "-999",
        "9999",
        "-9999.0",
        "999.99",
        "Not Applicable",
        "not_provided",
        "k.A.",
        "s/d",
        "#N/A",
        "--"
      })
  void aMarkOfAMissingValueGivesNoSite(String mark) throws IOException {
    for (String lines :
        List.of(
            "id,lat,lon~a,50,10.5~b,-12.5,-11~c,%1$s,%1$s",
            "id,lat,lon~a,50,10.5~b,-12.5,-11~c,5,%s", "id,lat_lon~a,50 10.5~b,-12.5 -11~c,%s")) {
      Samples samples = make.readLines("(a,b,c);", lines.formatted(mark));
      assertThat(sitesOf(samples)).isEqualTo(CLEAN);
      assertThat(samples.warnings()).contains("Left out 1 row with no coordinates.");
    }
  }

  @Test
  void ninesThatCouldBeMetresAreMissingOnlyInBothColumns() throws IOException {
    Samples samples =
        make.readLines(
            "(a,b,c);",
            "id,x,y~a,9999,5000~b,\"1,200,000\",7 000.5~c,-999,-999",
            "sites-crs",
            "EPSG:3857");
    assertThat(sitesOf(samples)).containsExactly("a 9999 5000", "b 1200000 7000.5");
  }

  @Test
  void polygonsInACellAreRangesWithTheirSiteInsideEvenAcross180() throws IOException {
    Samples samples =
        make.readLines(
            TREE, "id;wkt~a;POLYGON ((170 0, -176 0, -176 2, 170 2, 170 0))~b;POINT (175 5)");
    assertThat(sitesOf(samples)).containsExactly("a 177 1", "b 175 5");
    assertThat(samples.sites().get(0).range().getNumPoints()).isEqualTo(5);
    assertThat(samples.sites().get(1)).extracting("range").isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (a[&location1=50,location2=10.5],b[&location={-12.5,-11}]);       | a 10.5 50  | is usual in BEAST
      (a[&coords={120,50},rate_range={1,2}],b[&coords={-12.5,-11}]);    | a 120 50   | rule out
      (a[&lonlat={10.5,50}],b[&lonlat={-11,-12.5}]);                    | a 10.5 50  | rule out
      """)
  void beastsPairNeedsNoFlag(String tree, String site, String reason) {
    Samples samples = read(tree, null);
    assertThat(sitesOf(samples)).contains(site);
    assertThat(warningsOf(samples)).contains(reason, "--x-field");
  }

  @Test
  void declaredCoordinatesComeFirstAndMayBeLists() {
    String tree = "(a[&latitude={1,3},longitude={2,4},location={9,9}],b[&latitude=5,longitude=6]);";
    assertThat(sitesOf(read(tree, null))).containsExactly("a 2 1", "a 4 3", "b 6 5");
  }

  @Test
  void otherPairsOfAnnotationsAreAskedAbout() {
    assertThatThrownBy(() -> read("(a[&antigenic={1,2}],b[&antigenic={3,4}]);", null))
        .hasMessageContainingAll("--x-field", "'antigenic1'");
    assertThatThrownBy(() -> read("(a[&loc={1,2},geo={1,2}],b[&loc={3,4}]);", null))
        .hasMessageContaining("each of 'loc', 'geo'");
  }
}
