package org.cladeatlas.core.place;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.place.Address.Part;
import org.cladeatlas.core.place.Place.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  /** Cells between plus signs, each after the level that its heading says. */
  private static Address of(String row) {
    List<Part> parts = new ArrayList<>();
    for (String cell : row.split(" \\+ ", -1)) {
      String[] sides = cell.split("=", -1);
      parts.addAll(
          Part.of(sides[sides.length - 1], sides.length > 1 ? Level.valueOf(sides[0]) : null));
    }
    return Address.of(parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Viet Nam                           | COUNTRY | Vietnam
          cote_d'ivoire                      | COUNTRY | Côte d'Ivoire
          Zaire + Kinshasa                   | STATE   | Kinshasa, DR Congo
          COUNTRY=Zaire                      | COUNTRY | DR Congo
          Burma                              | COUNTRY | Myanmar
          Korea, Republic of                 | COUNTRY | South Korea
          Congo (Brazzaville)                | COUNTRY | Republic of the Congo
          Trinidad & Tobago                  | COUNTRY | Trinidad and Tobago
          COUNTRY=St. Lucia                  | COUNTRY | Saint Lucia
          COUNTRY=ca                         | COUNTRY | Canada
          NAM                                | COUNTRY | Namibia
          COUNTRY=Brasil                     | COUNTRY | Brazil
          COUNTRY=Georgia                    | COUNTRY | Georgia
          COUNTRY=Scotland                   | STATE   | Scotland, United Kingdom
          STATE=Georgia                      | STATE   | Georgia, United States
          USA + Georgia                      | STATE   | Georgia, United States
          Georgia + TOWN=Kutaisi             | TOWN    | Kutaisi, Imereti, Georgia
          Athens + Georgia                   | TOWN    | Athens, Georgia, United States
          COUNTRY=Congo + TOWN=Pointe-Noire  | TOWN    | Pointe-Noire, Republic of the Congo
          USA: Illinois, Springfield         | TOWN    | Springfield, Illinois, United States
          USA: Springfield, MA               | TOWN    | Springfield, Massachusetts, United States
          USA: Florida                       | STATE   | Florida, United States
          Italy: Toscana                     | STATE   | Tuscany, Italy
          USA:CA                             | STATE   | California, United States
          USA: Washington                    | STATE   | Washington, United States
          USA: New York                      | STATE   | New York, United States
          USA: New York, New York            | TOWN    | New York City, New York, United States
          China: Yunnan Province             | STATE   | Yunnan, China
          Germany: Bayern, München           | TOWN    | Munich, Bavaria, Germany
          France: Reunion                    | STATE   | Reunion, Réunion
          Indonesia: Sulawesi                | ISLAND  | Sulawesi, Indonesia
          COUNTRY=Mexico + STATE=Mexico      | COUNTRY | Mexico
          USA: Washington, D.C.              | TOWN    | Washington, District of Columbia, United States
          USA: Delaware, Ohio                | TOWN    | Delaware, Ohio, United States
          USA: Ohio, Delaware                | TOWN    | Delaware, Ohio, United States
          USA: Kansas City, Missouri         | TOWN    | Kansas City, Missouri, United States
          USA: Paris, New York               | STATE   | New York, United States
          USA: Marin County, Marshall        | COUNTRY | United States
          USA: Marshall, Calif.              | COUNTRY | United States
          USA: Texas, Smith Co., Tyler       | TOWN    | Tyler, Texas, United States
          Kenya: Eldoret, Moi Hospital       | TOWN    | Eldoret, Uasin Gishu County, Kenya
          COUNTRY=Formosa                    | COUNTRY | Taiwan
          Paris, Texas                       | TOWN    | Paris, Texas, United States
          Nairobi                            | STATE   | Nairobi, Kenya
          """)
  void aNameWithOneReadingIsFound(String row, Level level, String address) {
    assertThat(of(row).readings())
        .extracting(place -> place.level() + " " + place.address())
        .containsExactly(level + " " + address);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Georgia                  | Georgia, United States
          COUNTRY=Congo            | DR Congo
          COUNTRY=Korea            | North Korea
          COUNTRY=Czechoslovakia   | Slovakia
          CA                       | California, United States
          WA                       | Western Australia, Australia
          Springfield              | Springfield, Missouri, United States
          USA: Springfield         | Springfield, Oregon, United States
          London                   | London, Ontario, Canada
          STATE=Punjab             | Punjab, Pakistan
          COUNTRY=Kenya/Uganda     | Uganda
          USA: Kansas City         | Kansas City, Missouri, United States
          USA: Indiana, Pennsylvania | Pennsylvania, United States
          Spain: Portugal          | Portugal
          Texas, Oklahoma          | Oklahoma, United States
          """)
  void severalReadingsAreAllKept(String row, String one) {
    assertThat(of(row).place()).isNull();
    assertThat(of(row).readings()).hasSizeGreaterThan(1).extracting(Place::address).contains(one);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Narnia",
        "COUNTRY=Kenia Republik + TOWN=Mombasa",
        "Atlantic Ocean: Bermuda Rise",
        "COUNTRY=Columbia",
        "Cairo, Grady County",
        "Washington County",
        "Europe",
        "Asia",
        "COUNTRY=ND",
        "12"
      })
  void anUnknownNameIsNotTakenForANamesake(String row) {
    assertThat(of(row).readings()).isEmpty();
  }

  @Test
  void aTownThatIsNotInItsCountryOrStateLeavesThat() {
    assertThat(of("USA: Georgia, Cairo").place().address()).isEqualTo("Georgia, United States");
    assertThat(of("Kenya: Tsavo East").place().address()).isEqualTo("Kenya");
    assertThat(of("Kenya: Tsavo East").passedOver()).containsExactly("Tsavo East");
  }
}
