// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @dev The end of a connection that never ends.
uint40 constant FOREVER = type(uint40).max;
/// @dev 100%, in basis points.
uint256 constant BPS = 10_000;

/// @notice How a role is paid for. Stored once and never changed. A field that the model does not use is 0.
/// @param model The trust model's contract.
/// @param currency An ERC-20, or the zero address for ETH.
/// @param price Paid on joining, and bears fees. For a stream it is the least that can be prepaid.
/// @param rate What a stream costs for each `duration`.
/// @param deposit Paid on joining on top of the price, and bears no additive fee.
/// @param duration Seconds that a payment lasts. For a one-time payment, 0 means for ever.
/// @param maxAdvance How many seconds ahead a start may be booked.
/// @param agent The third party: an operator or an arbiter.
/// @param config The model's own settings, ABI-encoded.
struct Terms {
    address model;
    address currency;
    uint128 price;
    uint128 rate;
    uint128 deposit;
    uint32 duration;
    uint32 maxAdvance;
    address agent;
    bytes config;
}

/// @notice Where a connection stands. The registry keeps `held` and `start`; the model sets the rest.
/// @param held The connection's money that has not been paid out.
/// @param end When access stops if nobody does anything.
/// @param clock The model's next deadline, or the time up to which a stream is settled.
struct State {
    uint128 held;
    uint40 start;
    uint40 end;
    uint40 clock;
    uint8 step;
    uint8 phase;
    bytes32 data;
}

/// @notice What can be done to a connection. `act` takes `Settle` and those after it.
/// @dev `Custom` is for models that need a move of their own, which they can encode in the amount.
enum Action {
    Join,
    TopUp,
    Renew,
    Leave,
    Remove,
    Settle,
    GiveUp,
    Fund,
    Deliver,
    Approve,
    Dispute,
    Offer,
    Accept,
    Rule,
    Release,
    Refund,
    ClaimForMember,
    ClaimForHolder,
    Custom
}

/// @notice One action, as the registry presents it to a model.
/// @param open False once the connection has ended and only its money is left.
/// @param byAgent The caller is the terms' agent, and is neither the member nor the holder.
/// @param amount The action's argument, such as the member's part of a split.
/// @param paid What came in with this action, without additive fees. `State.held` does not include it yet.
/// @param cover What is left of the agent's bond reserved for this connection.
struct Move {
    Action action;
    uint40 time;
    bool open;
    bool byMember;
    bool byHolder;
    bool byAgent;
    uint256 amount;
    uint256 paid;
    uint256 cover;
}

/// @notice Why a connection ended by its own terms.
enum Ending {
    Expired,
    Completed,
    Refunded,
    Resolved
}

/// @notice Who gets what. `toMember`, `toHolder` and `toAgent` together cannot exceed what is held and paid.
/// @param toHolder Before commission and deductive fees.
/// @param commission The agent's part of `toHolder`.
/// @param refund On `Remove` only: what the holder pays the member out of earnings.
/// @param unearned On `Remove` only: how much of `toMember` and `refund` bore additive fees, which the holder returns.
/// @param reserve On `Join`: cover to set aside from the agent's bond. Later: not 0 keeps the cover that is left, which
/// is otherwise freed once nothing is held.
/// @param coverToMember With `coverToHolder`, claims paid out of the cover. Not on `Join`.
/// @param ending Recorded if the connection's end has come.
struct Outcome {
    uint256 toMember;
    uint256 toHolder;
    uint256 commission;
    uint256 toAgent;
    uint256 refund;
    uint256 unearned;
    uint256 reserve;
    uint256 coverToMember;
    uint256 coverToHolder;
    Ending ending;
}
