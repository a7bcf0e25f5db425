# Outlines of the pretensioned girders of JIS A 5373, at midspan, in mm. They are designs from before 2017.
# The number in a name is the span in metres; A and B are the live loads; S is a slab girder and G a T girder.
# Status: S, from a second-hand public source. They have NOT been checked against the printed standard.
status: S
origin:
  ja: JIS A 5373（中部・近畿地方整備局の設計要領とメーカーのカタログによる）
  en: JIS A 5373, by the Chubu and Kinki Regional Development Bureaus' manuals and makers' catalogues

# A slab girder has a foot, which splays in to its body. Its void has a V below, upright sides, and chamfers above.
slab: {foot_width: 700, foot_height: 70, splay: 30, void_width: 400, void_vee: 110, void_chamfer: 50}
slabs:  # `void` is the thickness of the concrete below it and above it
  - {names: [AS05, AS06, BS05, BS06], depth: 350}
  - {names: [AS07, AS08, BS07, BS08], depth: 400}
  - {names: [AS09, AS10, AS11, BS09, BS10], depth: 450}
  - {names: [BS11], depth: 500}
  - {names: [AS12], depth: 450, void: [90, 140]}
  - {names: [AS13, AS14, BS12, BS13], depth: 500, void: [90, 140]}
  - {names: [AS15, BS14], depth: 550, void: [90, 140]}
  - {names: [AS16, BS15, BS16], depth: 600, void: [90, 140]}
  - {names: [AS17, BS17], depth: 650, void: [90, 140]}
  - {names: [AS18, BS18], depth: 700, void: [90, 140]}
  - {names: [AS19, AS20, BS19], depth: 750, void: [90, 160]}
  - {names: [AS21, BS20], depth: 800, void: [90, 160]}
  - {names: [BS21], depth: 850, void: [90, 160]}
  - {names: [AS22], depth: 850, void: [120, 180]}
  - {names: [BS22], depth: 900, void: [120, 180]}
  - {names: [AS23], depth: 900, void: [120, 200]}
  - {names: [AS24, BS23], depth: 950, void: [120, 200]}
  - {names: [BS24], depth: 1000, void: [120, 200]}

# No section values were published by which to check the T girders.
tee: {top_width: 800, top_thickness: 160, top_haunch: 35, web_width: 300}
tees:
  - {names: [AG18], depth: 900}
  - {names: [AG19, AG20, BG18, BG19], depth: 1000}
  - {names: [AG21, AG22, BG20, BG21], depth: 1100}
  - {names: [AG23, AG24, BG22, BG23], depth: 1200}
  - {names: [BG24], depth: 1300}
