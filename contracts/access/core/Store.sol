// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";

import {FeeList} from "../../modules/FeeList.sol";
import {Modules} from "../../modules/ModuleList.sol";
import {State} from "../../trust/TrustTypes.sol";
import {Accessibility, InvitationKey, Proof, Status} from "../AccessTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";
import {NonceState} from "../RelayTypes.sol";
import {Options, Sale} from "../SaleTypes.sol";
import {Text} from "./Texts.sol";

/// @dev Which rules decide: the two that are compiled in, or a call to the model. `None` marks an empty record.
enum Kind {
    None,
    OneTime,
    Stream,
    External
}

/// @dev Whether a payment asks the access's modules for their fees. See `FeeSchedules.current`.
enum Asking {
    NoModules,
    ModulesChanged,
    EachTime,
    FeesFrozen
}

/// @dev One version of a role's terms, proofs and options. Only `superseded` and the agent's part ever change.
struct TermsRecord {
    // Slot 0
    address currency;
    uint32 duration;
    uint32 maxAdvance;
    Kind kind;
    bool superseded;
    uint8 proofCount;
    bool hasOptions;
    // Slot 1
    uint128 price;
    uint128 rate;
    // The rest is read only for an external model, or with proofs or options.
    address model;
    bool needsAgent;
    uint8 proofsRequired;
    bool continuous;
    bytes32 detailsHash;
    address details;
    mapping(uint256 index => Proof) proofs;
    Options options;
    bytes32 acceptedHash;
    uint128 coverLimit;
    uint128 coverAtRisk;
}

/// @dev What a join reads and writes of a role, in 88 bits. Reach it through `Store.seats`, and assign field by field.
struct Seats {
    uint16 version;
    uint32 maxConnections;
    uint32 connections;
    bool invitationOnly;
}

/// @dev `movedIn` is the version that last gave its event other times, or 0. `movedStart` and `movedEnd` repeat
/// those times, so that `Door` finds them in one slot.
struct Role {
    Seats seats;
    string name;
    uint40 cancelledAt;
    uint16 movedIn;
    uint40 movedStart;
    uint40 movedEnd;
}

/// @dev The slot of a connection that changes often, and all that `isConnected` usually reads.
/// A request keeps the access's revision in `clock`.
struct Head {
    uint128 held;
    uint40 end;
    uint40 clock;
    uint32 place;
    Status status;
    uint8 flags;
}

/// @dev The connection's other slot, which doubles as its permanent place in the roster.
struct Entry {
    address account;
    uint8 number;
    uint40 start;
    uint8 role;
    uint16 version;
    uint16 schedule;
    uint8 phase;
}

/// @dev Written only once one of these is not 0. Bit n of `proven` says that the entry-only proof n passed.
struct Extra {
    bytes32 data;
    uint128 cover;
    uint8 step;
    uint8 proven;
}

/// @dev The running totals on which a connection's fees round.
struct Tally {
    uint128 paid;
    uint128 released;
    uint128 added;
    uint128 commission;
}

/// @dev A `StandingOrder`, with the role's version and the access's revision under which it was given.
struct OrderRecord {
    uint128 amount;
    uint16 quantity;
    uint16 periods;
    uint24 ahead;
    uint8 role;
    uint16 version;
    uint32 revision;
    bytes32 termsHash;
}

/// @dev How often seats have been handed to a connection's id that it may have had before. See `HandOverRounds`.
/// @param upTo The highest serial that the id had had when that last happened.
struct Round {
    uint64 count;
    uint40 upTo;
}

/// @dev `holder` mirrors the ERC-721's owner, so that a part needs no call to learn it.
/// `revision` goes up when the fungible flag or the fee schedule changes, which voids the `requests` pending
/// and the standing orders. `tenure` goes up when the access changes hands.
struct Access {
    // Slot 0
    uint88 seatsOfRole1;
    Accessibility accessibility;
    bool fungible;
    Asking asking;
    bool hasGates;
    bool wrapped;
    uint32 maxConnections;
    uint32 connections;
    uint32 unsettled;
    uint32 rosterLength;
    // Slot 1
    address holder;
    uint8 lastRole;
    uint16 schedule;
    uint32 revision;
    uint32 requests;
    // The rest is read on demand.
    Text uri;
    address collection;
    uint16 scheduleCount;
    uint64 tenure;
    uint256 tokenId;
    address[] formerCurrencies;
    Modules modules;
    mapping(uint16 schedule => bytes32) scheduleHashes;
    mapping(uint8 id => Role) roles;
    mapping(uint256 roleAndVersion => TermsRecord) terms;
    mapping(ConnectionId connectionId => Head) heads;
    mapping(uint256 place => Entry) roster;
    mapping(ConnectionId connectionId => Sale) sales;
    mapping(ConnectionId connectionId => Extra) extras;
    mapping(ConnectionId connectionId => Tally) tallies;
    mapping(ConnectionId connectionId => OrderRecord) orders;
    mapping(ConnectionId connectionId => Round) rounds;
    mapping(address account => uint256 roles) invitations;
    mapping(uint64 tenure => mapping(address key => InvitationKey)) invitationKeys;
    mapping(address currency => uint256 amountPlusOne) earnings;
}

type AccessSlot is uint256;

struct Layout {
    uint64 accessCount;
    uint40 saleCount;
    mapping(uint256 id => Access) accesses;
    mapping(bytes32 hash => FeeList) schedules;
    mapping(address account => mapping(address currency => uint256)) credits;
    mapping(address agent => mapping(address currency => uint256)) bonds;
    mapping(address signer => mapping(uint256 nonce => NonceState)) nonces;
    address spender;
}

/// @title The registry's storage, shared by its parts
library Store {
    /// @dev ERC-7201, for the namespace "latchkey.access".
    bytes32 private constant SLOT = 0x054eefff60b9094bfbc7bf07452d99a4ade4a98d49d184e589a4f0037d2eb900;

    function root() internal pure returns (Layout storage all) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            all.slot := SLOT
        }
    }

    function access(uint256 accessId) internal view returns (Access storage) {
        return root().accesses[accessId];
    }

    /// @notice Where an access is stored, for a struct in memory to keep. Finding it again would cost a hash.
    function slotOf(uint256 accessId) internal view returns (AccessSlot slot) {
        Access storage found = access(accessId);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            slot := found.slot
        }
    }

    function accessAt(AccessSlot slot) internal pure returns (Access storage found) {
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            found.slot := slot
        }
    }

    /// @notice Reverts for an access that does not exist.
    function holderOf(uint256 accessId) internal view returns (address holder) {
        holder = access(accessId).holder;
        if (holder == address(0)) revert IERC721Errors.ERC721NonexistentToken(accessId);
    }

    /// @notice Writes a head's slot at once, in the order of its fields. Solidity would read and write it for each.
    function write(Head storage head, State memory state, uint32 place, Status status, uint8 flags) internal {
        uint256 word = state.held | (uint256(state.end) << 128) | (uint256(state.clock) << 168);
        word |= (uint256(place) << 208) | (uint256(status) << 240) | (uint256(flags) << 248);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(head.slot, word)
        }
    }

    /// @notice The same for a sale.
    function write(Sale storage stored, Sale memory sale) internal {
        uint256 word = sale.price | (uint256(sale.duration) << 128) | (uint256(sale.serial) << 160);
        word |= (uint256(sale.firstSeat) << 200) | (uint256(sale.quantity) << 216);
        word |= (SafeCast.toUint(sale.escrowed) << 232) | (SafeCast.toUint(sale.dated) << 240);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(stored.slot, word)
        }
    }

    /// @notice The same for an entry.
    function write(
        Entry storage entry,
        ConnectionId id,
        State memory state,
        uint8 role,
        uint16 version,
        uint16 schedule
    ) internal {
        uint256 word = uint168(ConnectionId.unwrap(id)) | (uint256(state.start) << 168) | (uint256(role) << 208);
        word |= (uint256(version) << 216) | (uint256(schedule) << 232) | (uint256(state.phase) << 248);
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            sstore(entry.slot, word)
        }
    }

    /// @notice Most members join role 1, so its seats share the slot that each join writes anyway.
    function seats(Access storage owner, uint8 role) internal view returns (Seats storage found) {
        if (role != 1) return owner.roles[role].seats;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            found.slot := owner.slot
        }
    }
}
