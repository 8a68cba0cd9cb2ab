import type { Content } from "@/lib/content/schemas";
import type { Profile } from "@/lib/people/people";
import { EVERY_ROLE } from "@/lib/posts/posts";
import type { Question } from "@/lib/questions/schemas";
import type { Seed } from "@/scripts/seed/seeder";
import { saveSettings } from "@/server/access/settings";
import { getSettings } from "@/server/config/settings";
import { saveContent } from "@/server/content/contents";
import { openDatabase } from "@/server/db/open";
import { identifyDeployment } from "@/server/db/scope";
import { savePerson, saveProfile } from "@/server/people/people";
import { addPost } from "@/server/posts/posts";
import { nameHelper } from "@/server/team/team";

const CONTENT: [accessId: bigint, role: number, Content][] = [
  [
    1n,
    1,
    {
      markdown:
        "## This Thursday\n\nDoors open at 19:30 and the film starts at 20:00. Show your pass at the side entrance.\n\n- Bring one guest for free\n- Voting for next month closes on Sunday",
      links: [{ label: "Vote on the next film", url: "https://example.com/vote" }],
    },
  ],
  [
    1n,
    2,
    {
      markdown: "## Thank you, patron\n\nRow C is kept for you until ten minutes before each film.",
      links: [],
    },
  ],
  [
    2n,
    1,
    {
      markdown:
        "## Welcome to Foundry Street\n\nTake any desk on the ground floor. The Wi-Fi is **Foundry**, and its password is `cast-iron-kettle`.",
      links: [{ label: "Book the meeting room", url: "https://example.com/rooms" }],
    },
  ],
  [
    2n,
    2,
    {
      markdown:
        "## Your own desk\n\nDesks and lockers are upstairs. The Wi-Fi is **Foundry Upstairs**, and its password is `brass-door-hinge`.",
      links: [{ label: "Book the meeting room", url: "https://example.com/rooms" }],
    },
  ],
  [
    4n,
    1,
    {
      markdown:
        "## Getting in\n\n1. Follow the quay to the blue door.\n2. The key box opens with `4902`.\n3. Leave the key in it when you go.",
      links: [],
    },
  ],
];

const SELLER: Profile = {
  name: "Harbour Example Co-op",
  contact: "harbour@example.org",
  address: "1 Example Quay\nPorto",
  taxNumber: "",
};

const QUESTIONS: Question[] = [
  {
    id: "supper",
    label: "Supper",
    kind: "choice",
    isRequired: false,
    choices: ["Fish", "Vegetables"],
  },
];

const ARRIVAL_NOTE = "Take tram 28 to the cathedral. It is the green door at the top of the steps.";

const POSTS = [
  {
    title: "What these letters are",
    teaser: "Why a harbour, and what to expect.",
    markdown: "One letter a week, each about one job in a port. This one is open to all.",
    roles: [],
  },
  {
    title: "The pilot's ladder",
    teaser: "Nine metres of rope, at night, between two moving ships.",
    markdown:
      "## Before the climb\n\nThe launch matches the ship's speed, and waits for the top of a wave.",
    roles: [EVERY_ROLE],
  },
];

/** The crowd is named after birds, so that nobody takes it for real people. */
const BIRDS =
  "Avocet Bittern Curlew Dunlin Egret Fulmar Gannet Heron Ibis Jackdaw Kestrel Linnet".split(" ");
const SEEDED_ACCESSES = 10n;

/** What the demo keeps off the chain. It runs before the app starts. */
export const seedGate: Seed = async ({ client, contracts, accounts, crowd }) => {
  const settings = getSettings();
  const deployment = await identifyDeployment(client, { chainId: settings.chainId, contracts });
  const { db, close } = await openDatabase(settings);
  try {
    for (const [accessId, role, content] of CONTENT) {
      await saveContent(db, { deployment, accessId }, { ...content, role, revision: 0 });
    }
    await saveProfile(db, accounts.holder, SELLER);
    const cinema = { deployment, accessId: 1n, holder: accounts.holder };
    await nameHelper(db, cinema, {
      account: accounts.operator,
      name: "Front of house",
      addedIn: 0n,
    });
    await saveSettings(db, { deployment, accessId: 9n }, { questions: QUESTIONS, oneEntry: true });
    await saveSettings(db, { deployment, accessId: 8n }, { arrivalNote: ARRIVAL_NOTE });
    for (const post of POSTS)
      await addPost(db, { ...cinema, accessId: 10n }, post, settings.storageLimit);
    for (const [at, account] of crowd.entries()) {
      const person = {
        account,
        name: `${BIRDS[at]} Example`,
        email: `${BIRDS[at]?.toLowerCase()}@example.org`,
      };
      for (let accessId = 1n; accessId <= SEEDED_ACCESSES; accessId++)
        await savePerson(db, { deployment, accessId }, person);
    }
  } finally {
    await close();
  }
};
