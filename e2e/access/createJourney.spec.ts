// From an empty form to the holder's last withdrawal, with every step made in the browser.
import { AccessPage } from "@/e2e/access/accessPage";
import { CreatePage } from "@/e2e/access/createPage";
import { ManagePage } from "@/e2e/access/managePage";
import { connectionOf, DAY, usd } from "@/e2e/access/setup";
import { expect, snapshot, test } from "@/e2e/support/fixtures";

test("a guest, a friend and a subscriber join a protected access, and the holder is paid exactly", async ({
  page,
  chain,
  wallet,
}) => {
  const { DemoDollar, AccessRegistry } = chain.contracts;
  const dollarsOf = (account) => chain.balance(DemoDollar, account);
  const holder = await chain.newAccount();
  const friend = await chain.newAccount();
  const poor = await chain.newAccount({ dollars: usd(60) });
  const guest = await chain.newAccount({ dollars: usd(100) });
  const subscriber = await chain.newAccount({ dollars: usd(100) });
  const heldBefore = await dollarsOf(AccessRegistry);
  const [form, view, manage] = [new CreatePage(page), new AccessPage(page), new ManagePage(page)];

  await wallet.use(holder);
  await form.open("Rental");
  await form.fill({
    Name: "The boathouse",
    Description: "A room over the water.",
    "People I approve": true,
  });
  await form.fill({ "Paid at the start": "5", Deposit: "50", "Lasts for": [2, "days"] });
  await form.unfold("Seats, invitations and requirements");
  await form.require(1, "Hold a token", { "At least": "100" });
  await expect(form.preview).toContainText(
    /The boathouse.*By approval.*Guest.*Hold at least 100 USD.*Total now55 USD/,
  );

  await form.button("Add a role").click();
  await form.unfold("Seats, invitations and requirements");
  await form.fill({
    "Role name": "Friend",
    Price: "0",
    "It lasts for ever": true,
    "By invitation only": true,
  });
  await form.button("Add a role").click();
  await form.fill({ "Role name": "Desk", "How members pay": "By the second" });
  await form.fill({ Price: "10", "For every": [1, "days"], "Least to prepay": "30" });
  await snapshot(page, "create-roles");
  const accessId = await form.create();

  await wallet.use(poor);
  await view.open(accessId);
  await expect(view.requirements).toContainText("You have 60 USD, so you need 40 USD more.");
  await expect(view.payButton).toBeDisabled();
  await view.chooseRole("Friend");
  await expect(view.checkout).toContainText("This role is by invitation");

  await wallet.use(guest);
  await view.chooseRole("Guest");
  await view.ask();
  await expect(view.checkout).toContainText("Waiting for the holder's approval");
  await wallet.use(subscriber);
  await view.chooseRole("Desk");
  await view.ask();

  await wallet.use(holder);
  await manage.open(accessId);
  await manage.approve(guest);
  await manage.approve(subscriber);
  await manage.invite("Friend", [friend]);

  await wallet.use(guest);
  await view.open(accessId);
  await expect(view.payButton).toHaveText("Pay 55 USD");
  await view.join();
  expect(await dollarsOf(guest)).toBe(usd(45));

  await wallet.use(friend);
  await view.chooseRole("Friend");
  await expect(view.payButton).toHaveText("Join for free");
  await view.join();
  await expect(view.connection).toContainText("Never ends");

  await wallet.use(subscriber);
  await view.chooseRole("Desk");
  await view.join({ prepay: "30" });
  const { start } = (await connectionOf(chain, accessId, subscriber))!.state;
  await chain.skip(2n * DAY);
  await view.topUp("20");
  expect(await dollarsOf(subscriber)).toBe(usd(50));
  // 3 days, 6 hours and 1 second at 10 a day is 32.500115, rounded down, of the 50 prepaid.
  wallet.onNextPrompt(() => chain.at(start + 3n * DAY + 21_601n));
  await view.leave();
  expect(await dollarsOf(subscriber)).toBe(67_499_885n);

  await wallet.use(holder);
  await manage.open(accessId);
  await expect(manage.earnings("USD")).toContainText("37.5");
  await manage.withdraw("USD");
  expect(await dollarsOf(holder)).toBe(37_500_115n);
  expect(await dollarsOf(poor)).toBe(usd(60));
  // The guest's deposit is still under review, and is all that the registry has left.
  expect((await dollarsOf(AccessRegistry)) - heldBefore).toBe(usd(50));
});
