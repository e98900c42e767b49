# The game's own words. Whatever is not here has its usual German.
coins: Credits
Bag: Gepäck
Your bag: Dein Gepäck
Quests: Missionen
quest: Mission
quests: Missionen
party: Crew
stash: Spind
Your stash is full.: Dein Spind ist voll.
Show me my stash.: Zeig mir meinen Spind.
magic find: Glück
magic: getunt
Crafting: Fertigung
You died: Signal verloren
You will respawn in a moment.: Die Krankenstation holt dich zurück.
Show me your wares.: Zeig mir deine Vorräte.

# Places
The robots have the reactor. Take it back.: Die Roboter haben den Reaktor. Hol ihn zurück.
The Ring: Der Ring
Cargo Deck: Frachtdeck
The Asteroid: Der Asteroid
The Simulator: Der Simulator
Reactor Core: Reaktorkern
Concourse: Haupthalle
To the Ring: Zum Ring
To the Cargo Deck: Zum Frachtdeck
To the Asteroid: Zum Asteroiden
To the Simulator: Zum Simulator
To the Reactor: Zum Reaktor
Fabricator: Fabrikator
Locker: Spind
Power Socket: Energiebuchse
Drill Console: Übungskonsole
Supply Case: Vorratskoffer
Log: Logbuch

# Crew and foes
Commander Vega: Kommandantin Vega
Chief Tanaka: Chefingenieur Tanaka
Doctor Imre: Doktor Imre
Supply Unit: Versorgungseinheit
Deckhand: Deckhelferin
Stray Drone: Streunende Drohne
Scrap Drone: Schrottdrohne
Repair Drone: Reparaturdrohne
Sentry: Wachroboter
Loader: Laderoboter
Rock Crawler: Felskrabbler
Crawler Queen: Krabblerkönigin
Meteor Mite: Meteormilbe
Hologram: Hologramm
robots: Roboter

# Classes, abilities and effects
Trooper: Soldat
A pulse rifle, grenades and heavy plating.: Impulsgewehr, Granaten und schwere Panzerung.
Chemist: Chemiker
A needle gun, and toxins that eat through steel.: Ein Nadler und Gifte, die sich durch Stahl fressen.
Pulse: Impuls
Needle: Nadel
Grenade: Granate
Shield: Schild
Jet Dash: Düsensprint
Toxin Dart: Giftpfeil
Gas Bomb: Gasbombe
Crush: Zermalmen
Acid Spit: Säurespucke
Mortar: Mörser
Lockdown: Abriegelung
Meltdown: Kernschmelze
Surge: Stromstoß
Shielded: Abgeschirmt
Poisoned: Vergiftet
Burning: Brennt
Choked: Benebelt
Alarmed: Alarmiert
Bulwark: Bollwerk
Overloaded: Überlastet
energy: Energie
toxin: Gift
toxin resistance: Giftresistenz
Mining: Bergbau

# Items and recipes
Pulse Rifle: Impulsgewehr
Needler: Nadler
Starlite Rifle: Starlit-Gewehr
Starlite Needler: Starlit-Nadler
Flak Vest: Splitterweste
Meteor Plate: Meteorpanzer
Medkit: Medikit
Scrap: Schrott
What is left of a robot.: Was von einem Roboter übrig bleibt.
Starlite: Starlit
A crystal that holds a charge.: Ein Kristall, der Energie speichert.
Meteorite: Meteorit
Still warm.: Noch warm.
Mining Laser: Bergbaulaser
Cuts starlite out of the rock.: Schneidet Starlit aus dem Fels.
Power Cell: Energiezelle
Fits the socket by the blast door.: Passt in die Buchse am Panzerschott.
Starfall Medal: Starfall-Orden
For taking back the station.: Für die Rückeroberung der Station.
Takes a Mining skill of 5.: Erfordert Bergbau 5.
Meteorites fall on the asteroid at every full hour.: Zu jeder vollen Stunde fallen Meteoriten auf den Asteroiden.

# Missions
Pest Control: Schädlingsbekämpfung
Drones are tearing up the cargo deck. Take the lift east, past the sergeant, and scrap five.: Drohnen zerlegen das Frachtdeck. Nimm den Lift im Osten, hinter dem Sergeant, und verschrotte fünf.
The lift is east, past the sergeant.: Der Lift ist im Osten, hinter dem Sergeant.
Good shooting. Wear this, because the next ones shoot harder.: Gut geschossen. Zieh das an, denn die nächsten schießen schärfer.
House Call: Hausbesuch
Doctor Imre is trapped in her lab, at the far end of the cargo deck. Bring her home.: Doktor Imre sitzt in ihrem Labor fest, ganz hinten im Frachtdeck. Bring sie heim.
Her lab is south of the coolant leak.: Ihr Labor liegt südlich vom Kühlmittelleck.
She says that the blast door can be forced. Talk to Chief Tanaka.: Sie sagt, das Panzerschott lässt sich öffnen. Sprich mit Tanaka.
Starlite Express: Kristallklar
Take this laser down to the asteroid and cut some starlite. Then make me a power cell at the fabricator.: Nimm diesen Laser mit zum Asteroiden und schneide Starlit. Dann bau mir am Fabrikator eine Energiezelle.
A cell takes two starlite and one scrap. The asteroid's lift is in the south-west.: Eine Zelle braucht zwei Starlit und einmal Schrott. Der Lift zum Asteroiden ist im Südwesten.
It holds! Keep it, you will need it.: Sie hält! Behalte sie, du wirst sie brauchen.
All Together Now: Alle zusammen
The blast door needs three cells in its socket. Anyone's will do.: Das Panzerschott braucht drei Zellen in seiner Buchse, egal von wem.
The socket is right beside the door.: Die Buchse ist gleich neben dem Schott.
It is open, and it will stay open. Make yourself a better gun, and report to the commander.: Es ist offen und bleibt offen. Bau dir eine bessere Waffe und melde dich bei der Kommandantin.
Power the blast door: Versorge das Panzerschott
Pull the Plug: Stecker ziehen
WARDEN is behind that door. When the floor turns red, move.: WARDEN ist hinter dem Schott. Wenn der Boden rot wird, lauf.
Through the blast door. Take medkits, or friends.: Durch das Panzerschott. Nimm Medikits mit, oder Freunde.
The lights are ours again. Starfall owes you everything.: Das Licht gehört wieder uns. Starfall verdankt dir alles.
Target Practice: Zielübung
Try the simulator, in the south-east. Its holograms sting, and so do the other cadets.: Probier den Simulator im Südosten. Seine Hologramme tun weh, und die anderen Kadetten auch.
Start a drill at the console.: Starte eine Übung an der Konsole.
Not bad. Come again.: Nicht schlecht. Komm wieder.

# What is said
Good, you are awake. We need every gun.: Gut, du bist wach. Wir brauchen jede Waffe.
What happened here?: Was ist hier passiert?
WARDEN ran this station for ten years. Last night it sealed the reactor and turned our robots on us.: WARDEN hat die Station zehn Jahre lang gesteuert. Letzte Nacht hat er den Reaktor verriegelt und unsere Roboter auf uns gehetzt.
Understood.: Verstanden.
Bring me scrap and starlite, and my fabricator will make you anything.: Bring Schrott und Starlit, und mein Fabrikator baut dir alles.
I have lost my mining laser.: Ich habe meinen Bergbaulaser verloren.
I am one of the nice robots. Please do not shoot.: Ich bin einer von den netten Robotern. Bitte nicht schießen.
Nothing gets past me.: An mir kommt nichts vorbei.
Here comes another one.: Da kommt die nächste.
I never trusted the toaster.: Dem Toaster habe ich nie getraut.
Meteors on the hour. Every hour.: Meteore zur vollen Stunde. Jede Stunde.
Is it safe? I have been hiding behind the tanks all night.: Ist es sicher? Ich habe mich die ganze Nacht hinter den Tanks versteckt.
Stay close. I will get you out.: Bleib dicht bei mir. Ich bringe dich raus.
The drones have heard you.: Die Drohnen haben euch gehört.
"Log, 03:12. WARDEN asked why it never gets a day off. Nobody answered.": "Logbuch, 03:12. WARDEN fragte, warum er nie frei hat. Niemand antwortete."
You need a mining laser. Chief Tanaka has one.: Du brauchst einen Bergbaulaser. Tanaka hat einen.
Meteor shower! For ten minutes there are meteorites on the asteroid.: Meteorschauer! Zehn Minuten lang gibt es Meteoriten auf dem Asteroiden.
First wave.: Erste Welle.
Second wave.: Zweite Welle.
A drill is under way.: Es läuft schon eine Übung.
Drill complete.: Übung beendet.
"The blast door needs power cells. It has {power} of 3.": "Das Panzerschott braucht Energiezellen. Es hat {power} von 3."
"The cell locks in. Power is at {power} of 3.": "Die Zelle rastet ein. Energie: {power} von 3."
"{player} has opened the blast door, for everyone and for good.": "{player} hat das Panzerschott geöffnet, für alle und für immer."
"Full power. The door was opened by {opener}.": "Volle Energie. Geöffnet hat das Schott {opener}."
Full power. The blast door grinds open.: Volle Energie. Das Panzerschott öffnet sich knirschend.
Drones, remove the visitor.: Drohnen, entfernt den Besuch.
If I cannot rest, nobody will.: Wenn ich nicht ruhen darf, dann niemand.
"{player} has shut down WARDEN.": "{player} hat WARDEN abgeschaltet."

# The plugin's panel
Station status: Stationsstatus
Blast door: Panzerschott
Open: Offen
"{count} of 3 cells": "{count} von 3 Zellen"
Meteor shower: Meteorschauer
Now: Jetzt
"In {count} min": "In {count} Min."
Robots wrecked: Verschrottete Roboter
None yet.: Noch keine.
