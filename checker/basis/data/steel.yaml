# Steel catalogues. Status: Q quoted by a maker or an association; S from a second-hand public source; R recalled.
# A project overrides any figure by giving it beside the grade.
origins:
  strands: {ja: PC鋼より線のカタログ, en: Strand catalogue}
  bars: {ja: PC鋼棒のカタログ, en: Prestressing bar catalogue}
  rebars: {ja: 鉄筋のカタログ, en: Rebar catalogue}

strands:  # yield_load is the 0.2 % proof load; `status` is that of the loads and the modulus
  - {grade: SWPR7A, diameter: 12.4 mm, area: 92.90 mm2, yield_load: 136 kN, breaking_load: 160 kN, area_status: S, status: Q}
  - {grade: SWPR7A, diameter: 15.2 mm, area: 138.7 mm2, yield_load: 204 kN, breaking_load: 240 kN, area_status: S, status: Q}
  - {grade: SWPR7B, diameter: 12.7 mm, area: 98.71 mm2, yield_load: 156 kN, breaking_load: 183 kN, area_status: S, status: Q}
  - {grade: SWPR7B, diameter: 15.2 mm, area: 138.7 mm2, yield_load: 222 kN, breaking_load: 261 kN, area_status: S, status: Q}
  - {grade: SWPR19, diameter: 17.8 mm, area: 208.4 mm2, yield_load: 330 kN, breaking_load: 387 kN, area_status: S, status: S}
  - {grade: SWPR19, diameter: 19.3 mm, area: 243.7 mm2, yield_load: 387 kN, breaking_load: 451 kN, area_status: S, status: S}
  - {grade: SWPR19, diameter: 21.8 mm, area: 312.9 mm2, yield_load: 495 kN, breaking_load: 573 kN, area_status: S, status: S}
  - {grade: SWPR19, diameter: 28.6 mm, area: 532.4 mm2, yield_load: 807 kN, breaking_load: 949 kN, area_status: R, status: R}
  - {grade: CFCC, diameter: 12.5 mm, area: 76.0 mm2, breaking_load: 184 kN, modulus: 155 kN/mm2, area_status: Q, status: Q}
  - {grade: CFCC, diameter: 15.2 mm, area: 115.6 mm2, breaking_load: 270 kN, modulus: 155 kN/mm2, area_status: Q, status: Q}
  - {grade: CFCC, diameter: 17.2 mm, area: 151.1 mm2, breaking_load: 350 kN, modulus: 155 kN/mm2, area_status: Q, status: Q}

bars:  # the area is that of the round bar
  - {grade: SBPR785/1030, yield_strength: 785 N/mm2, tensile_strength: 1030 N/mm2, status: Q}
  - {grade: SBPR930/1080, yield_strength: 930 N/mm2, tensile_strength: 1080 N/mm2, status: Q}
  - {grade: SBPR930/1180, yield_strength: 930 N/mm2, tensile_strength: 1180 N/mm2, status: Q}
  - {grade: SBPR1080/1230, yield_strength: 1080 N/mm2, tensile_strength: 1230 N/mm2, status: Q}
bar_diameters: [9.2 mm, 40 mm]

rebar_areas:
  {D10: 71.33 mm2, D13: 126.7 mm2, D16: 198.6 mm2, D19: 286.5 mm2, D22: 387.1 mm2, D25: 506.7 mm2,
   D29: 642.4 mm2, D32: 794.2 mm2, D35: 956.6 mm2, D38: 1140 mm2, D41: 1340 mm2, D51: 2027 mm2}
rebar_grades: {SD295: 295 N/mm2, SD345: 345 N/mm2, SD390: 390 N/mm2, SD490: 490 N/mm2}
rebar_modulus: 200 kN/mm2
rebar_status: S

density: 7850 kg/m3  # of all steel in the quantities
density_status: R
