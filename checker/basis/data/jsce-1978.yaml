# JSCE Standard Specification for Prestressed Concrete, 1978, as far as Miyazaki (1979) quotes it.
# It has only the entries that he gives. Checks that need others are reported as not checked.
# Status: Q quoted in a paper that we have read; S from a second-hand public source; R recalled; U entered by a user.
# A table is interpolated and never extrapolated.
title: {ja: 土木学会 プレストレストコンクリート標準示方書（1978 年）, en: JSCE Standard Specification for Prestressed Concrete (1978)}
form: material-factor

compression_service_rectangle:
  table: [[300 kgf/cm2, 120 kgf/cm2], [400 kgf/cm2, 150 kgf/cm2], [500 kgf/cm2, 170 kgf/cm2], [600 kgf/cm2, 190 kgf/cm2]]
  status: Q
  origin: &jsce {ja: 土木学会 (1978)（宮崎の引用による）, en: "JSCE (1978), as quoted by Miyazaki"}
compression_service_flanged:
  table: [[300 kgf/cm2, 110 kgf/cm2], [400 kgf/cm2, 140 kgf/cm2], [500 kgf/cm2, 160 kgf/cm2], [600 kgf/cm2, 180 kgf/cm2]]
  status: Q
  origin: *jsce
tension_service:  # class II
  table: [[300 kgf/cm2, 20 kgf/cm2], [400 kgf/cm2, 25 kgf/cm2], [500 kgf/cm2, 30 kgf/cm2], [600 kgf/cm2, 35 kgf/cm2]]
  status: Q
  origin: *jsce
steel_increase:  # class III, by crack width
  table: [[0.1 mm, 1000 kgf/cm2], [0.2 mm, 2000 kgf/cm2]]
  status: Q
  origin: *jsce

ultimate_combinations:
  - {dead: 1.4, live: 1.6, status: Q, origin: *jsce}
concrete_factor: {value: 1.5, status: Q, origin: *jsce}
steel_factor: {value: 1.1, status: Q, origin: *jsce}
