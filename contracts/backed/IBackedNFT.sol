// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IBackingSource} from "../access/IProofSources.sol";
import {Module} from "../modules/IModuleHost.sol";
import {IERC4353} from "./IERC4353.sol";

/// @notice What a token holds, and on what terms.
/// @param currency An ERC-20, or the zero address for ETH. Fixed at mint.
/// @param unlockTime The token cannot be burnt before this time. It does not hold off draws. Fixed at mint.
/// @param transferableAt The token cannot be transferred before this time.
/// @param accessorLimit 0 for a locked token; otherwise how many accessors a shared one may have. Fixed at mint.
/// @param uri The minter's link. It is quoted in the metadata and never replaces it. Fixed at mint.
struct Backing {
    address currency;
    uint40 unlockTime;
    uint40 transferableAt;
    uint8 accessorLimit;
    uint256 amount;
    string uri;
}

/// @notice What the owner lets one accessor do.
/// @param allowance The most that they may draw in a period, or in total if `period` is 0.
/// @param period In seconds, counted from the grant. What is unused in one period does not carry over.
/// @param expiry No draws from this time on. 0 for never.
/// @param recipient The only address that draws may pay. The zero address allows any.
struct Permission {
    uint256 allowance;
    uint32 period;
    uint40 expiry;
    address recipient;
}

/// @notice An accessor as they stand now.
/// @param remaining What the permission still allows. The token may hold less.
/// @param renewsAt When the allowance is whole again, or 0 if it never will be.
struct Accessor {
    address account;
    Permission permission;
    uint256 remaining;
    uint40 renewsAt;
}

/// @title An NFT with ETH or an ERC-20 inside
/// @notice The contract has no owner, fee, pause or upgrade. Money leaves a token in two ways: its owner burns it,
/// or, if it is shared, an accessor draws on it. A currency must not rebase, and must deliver all that is sent.
interface IBackedNFT is IERC4353, IBackingSource {
    event Minted(
        uint256 indexed tokenId,
        address indexed from,
        address indexed currency,
        uint256 amount,
        uint40 unlockTime,
        uint8 accessorLimit
    );
    event ToppedUp(uint256 indexed tokenId, address indexed from, uint256 amount);
    event Drawn(uint256 indexed tokenId, address indexed accessor, address indexed recipient, uint256 amount);
    event Burnt(uint256 indexed tokenId, address indexed owner, address indexed recipient, uint256 amount);
    /// @notice Also emitted when an accessor's permission is replaced.
    event AccessorAdded(uint256 indexed tokenId, address indexed accessor, Permission permission);
    event AccessorRemoved(uint256 indexed tokenId, address indexed accessor);
    /// @notice A transfer or a burn removed every accessor.
    event AccessorsCleared(uint256 indexed tokenId);

    error NotBackedOwner(uint256 tokenId, address caller);
    error BackedOwnerChanged(uint256 tokenId, address expected, address owner);
    error BackingAmountIsZero();
    error BackedUriTooLong(uint256 length, uint256 limit);
    error UnlockTooLate(uint256 unlockTime, uint256 latest);
    error BurnTooEarly(uint256 tokenId, uint256 unlockTime);
    /// @notice The token was drawn on, or given an immutable module, less than an hour ago.
    error TransferOnHold(uint256 tokenId, uint256 transferableAt);
    /// @notice A locked token takes neither accessors nor the modules that gate them.
    error TokenIsLocked(uint256 tokenId);
    error TooManyAccessors(uint256 tokenId, uint256 limit);
    error InvalidAccessor(address accessor);
    error ExpiryInThePast(uint256 expiry);
    error NotAnAccessor(uint256 tokenId, address account);
    error AccessorExpired(uint256 tokenId, uint256 expiry);
    error RecipientNotAllowed(uint256 tokenId, address recipient, address allowed);
    error DrawExceedsAllowance(uint256 tokenId, uint256 amount, uint256 remaining, uint256 renewsAt);
    error DrawExceedsBacking(uint256 tokenId, uint256 amount, uint256 backing);
    error DrawCallbackFailed(address recipient, bytes reason);

    /// @notice Takes `amount` from the caller and mints a token that holds it. Ids count from 1.
    /// @param unlockTime 0 for none, and at most 100 years ahead.
    /// @param uri May be empty. At most 2,048 bytes.
    /// @param modules Gates on who may become an accessor. They stay with the token when it is transferred.
    function mintWithStake(
        address to,
        address currency,
        uint256 amount,
        uint40 unlockTime,
        uint8 accessorLimit,
        string calldata uri,
        Module[] calldata modules
    ) external payable returns (uint256 tokenId);

    /// @notice Adds to a token. Anyone can, and the money is then the owner's.
    /// @param expectedOwner Reverts if the token has passed to anyone else. The zero address accepts any owner.
    function topUp(uint256 tokenId, uint256 amount, address expectedOwner) external payable;

    /// @notice Destroys the token and pays all that it holds to the caller, who must own it. An approval is not enough.
    function burn(uint256 tokenId) external;

    /// @notice Like `burn`, for an owner who cannot or does not want to receive the money themselves.
    function burnTo(uint256 tokenId, address recipient) external;

    /// @notice Lets `accessor` draw, if every gate allows them. Only the owner can.
    /// @dev For an existing accessor it replaces the permission, and what they have drawn in the current period still
    /// counts, so drawing just ahead of a cut does not earn them both allowances.
    function addAccessor(uint256 tokenId, address accessor, Permission calldata permission) external;

    /// @notice Lets `accessor` draw all that the token holds or is later given, to any address, until they are removed.
    /// @dev The same as a permission whose allowance is `type(uint256).max` and whose other fields are 0.
    function addAccessor(uint256 tokenId, address accessor) external;

    /// @notice Ends a permission and frees its place. The owner can, and so can the accessor.
    function removeAccessor(uint256 tokenId, address accessor) external;

    /// @notice Draws within the caller's permission, and holds off transfers of the token for an hour.
    /// @param data Handed to `IDrawReceiver.onDrawReceived` if the recipient declares it, and otherwise ignored.
    function useStakedTokens(uint256 tokenId, uint256 amount, address recipient, bytes calldata data) external;

    /// @notice Reverts for a burnt or unknown token.
    function getBacking(uint256 tokenId) external view returns (Backing memory);

    /// @notice The currency of `stakedAmount`: the zero address for ETH. Reverts for a burnt or unknown token.
    function stakedCurrency(uint256 tokenId) external view returns (address);

    /// @notice The sum of `stakedAmount` over all tokens in `currency`.
    function totalBacking(address currency) external view returns (uint256);

    /// @notice 0 for a locked, burnt or unknown token.
    function accessorLimit(uint256 tokenId) external view returns (uint256);

    /// @notice Expired accessors count until they are removed.
    function accessorCount(uint256 tokenId) external view returns (uint256);

    /// @notice All zeros if `account` is not an accessor.
    function getAccessor(uint256 tokenId, address account) external view returns (Accessor memory);

    /// @notice Every accessor, in no fixed order.
    function getAccessors(uint256 tokenId) external view returns (Accessor[] memory);
}
