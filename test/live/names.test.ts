import { expect, test } from "vitest";
import { post, seen, told, travel } from "../support/playing.ts";
import { play, serve, type TestClient } from "../support/server.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const PASSWORD = "open sesame";

async function namesGivenFor(url: string, names: string[]) {
  const given = [];
  for (const name of names)
    given.push(
      await play(url, { name }).then(
        ({ sheet }) => sheet!.name,
        (error: Error) => error.message,
      ),
    );
  return given;
}

test("a name that is drawn like another's is numbered for a guest, and refused to a claim", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  await namesGivenFor(url, ["Marta", "Ian Lee"]);
  const alike = [
    "M\u0430rta",
    "Marta\ufe0f",
    "Mar\u034fta",
    "Marta\u3164",
    "\u{1d40c}arta",
    "lan Lee",
    "Ian\u2800Lee",
  ];
  const guest = await play(url, { name: "Guest" });

  for (const name of alike)
    await expect(guest.claim(name, PASSWORD)).rejects.toThrow("That name is taken.");
  expect(await namesGivenFor(url, alike)).toEqual(alike.map(() => expect.stringMatching(/\d$/)));
});

test("blank names and those of the game itself are refused", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const [blank, official] = [
    ["\u3164", "\u2800\u2800", "\u0301"],
    ["System", "ADMIN", "\u0410dmin", "[GM]"],
  ];

  expect(await namesGivenFor(url, [...blank, ...official])).toEqual([
    ...blank.map(() => "A name needs something that can be seen."),
    ...official.map(() => "That name is kept for the game itself."),
  ]);
  await expect((await play(url, { name: "Ada" })).claim("admin", PASSWORD)).rejects.toThrow(/kept/);
});

test("names in any one script are given as they are", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  const names = [
    "Zoë",
    "Zoe",
    "Марта",
    "Σοφία",
    "مريم",
    "שרה",
    "प्रिया",
    "さくら",
    "李娜",
    "민준",
    "สมชาย",
    "O'Neil",
    "❤️",
    "Modest",
  ];

  expect(await namesGivenFor(url, names)).toEqual(names);
});

test("past the limit of an address, a newcomer is told why and nothing is made; one who is in can still travel and enter again", async () => {
  const flags = ["--unlimited", "none", "--connections-per-address", "2"];
  const { url } = await serve(worldOf(TWO_ZONES), { flags });
  const { token } = (await post(`${url}/api/enter`, { name: "Cat" })).body;
  const [ann, ben] = [await play(url, { name: "Ann" }), await play(url, { name: "Ben" })];

  await expect(play(url, { name: "Dan" })).rejects.toThrow(/Too many players .* this address/);
  await expect(play(url, { token })).rejects.toThrow(/Too many players .* this address/);

  await travel(ann, [2, 0], "lane");
  await (await play(url, { token: ben.token! })).leave();
  expect((await play(url, { name: "Dan" })).sheet!.name).toBe("Dan");
});

test("a new name shows at once, and a block follows its character and not its old name", async () => {
  const { url } = await serve(worldOf(TWO_ZONES));
  let ada = await play(url, { name: "Ada" });
  const [pest, witness] = [await play(url, { name: "Pest" }), await play(url, { name: "Witness" })];
  const heard = (client: TestClient) =>
    told(client, "chat").map(({ from, text }) => `${from}: ${text}`);
  async function listed() {
    const before = heard(ada).length;
    ada.send({ type: "chat", text: "/block" });
    await expect.poll(() => heard(ada).length).toBeGreaterThan(before);
    return heard(ada).at(-1);
  }
  ada.send({ type: "chat", text: "/block pest" });
  await expect.poll(() => heard(ada)).toEqual([": pest is blocked."]);
  await ada.leave();

  await pest.claim("Angel", PASSWORD);

  await expect.poll(() => [seen(witness, "Angel").length, pest.sheet!.name]).toEqual([1, "Angel"]);
  const namesake = await play(url, { name: "Pest" });
  ada = await play(url, { token: ada.token! });
  pest.send({ type: "chat", text: "/w Ada boo" });
  pest.send({ type: "chat", text: "boo" });
  await expect.poll(() => heard(pest)).toHaveLength(2);
  namesake.send({ type: "chat", text: "hello" });
  await expect.poll(() => heard(ada)).toEqual(["Pest: hello"]);
  expect([heard(witness)[0], await listed()]).toEqual(["Angel: boo", ": Blocked: angel."]);
});
