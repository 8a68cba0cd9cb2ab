// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {ERC165Checker} from "@openzeppelin/contracts/utils/introspection/ERC165Checker.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {IBackingSource} from "../access/IProofSources.sol";
import {Currency} from "../common/Currency.sol";
import {IModuleHost, Module} from "../modules/IModuleHost.sol";
import {ModuleHost} from "../modules/ModuleHost.sol";
import {Attachment, ModuleList, Modules} from "../modules/ModuleList.sol";
import {Accessors, AccessorSet} from "./AccessorSet.sol";
import {BackedRenderer} from "./BackedRenderer.sol";
import {Accessor, Backing, IBackedNFT, Permission} from "./IBackedNFT.sol";
import {IDrawReceiver} from "./IDrawReceiver.sol";
import {ERC4353_PRINTED_ID, IERC4353} from "./IERC4353.sol";

/// @title An NFT with ETH or an ERC-20 inside
/// @dev Money is taken before it is credited and debited before it is paid, so the views never claim more than the
/// contract holds, even to a token or a recipient that reads them in mid-call.
contract BackedNFT is IBackedNFT, IERC4906, ERC721Enumerable, ModuleHost, ReentrancyGuardTransient {
    using AccessorSet for Accessors;
    using ModuleList for Modules;

    uint40 private constant TRANSFER_HOLD = 1 hours;
    uint256 private constant MAX_LOCK = 36_525 days;
    uint256 private constant MAX_URI_BYTES = 2048;
    bytes4 private constant ERC4906_ID = 0x49064906;

    BackedRenderer private immutable RENDERER;

    /// @inheritdoc IBackedNFT
    mapping(address currency => uint256) public totalBacking;
    /// @inheritdoc IBackingSource
    mapping(address account => mapping(address currency => uint256)) public backingOf;

    uint256 private _lastId;
    mapping(uint256 tokenId => Backing) private _backings;
    mapping(uint256 tokenId => Accessors) private _accessors;
    mapping(uint256 tokenId => Modules) private _modules;
    mapping(uint256 tokenId => uint256) private _immutableModuleCount;

    constructor(BackedRenderer renderer) ERC721("Latchkey Backed NFT", "BACKED") {
        RENDERER = renderer;
    }

    /// @inheritdoc IBackedNFT
    function mintWithStake(
        address to,
        address currency,
        uint256 amount,
        uint40 unlockTime,
        uint8 accessorLimit_,
        string calldata uri,
        Module[] calldata modules
    ) external payable nonReentrant returns (uint256 tokenId) {
        tokenId = ++_lastId;
        if (unlockTime > block.timestamp + MAX_LOCK) revert UnlockTooLate(unlockTime, block.timestamp + MAX_LOCK);
        if (bytes(uri).length > MAX_URI_BYTES) revert BackedUriTooLong(bytes(uri).length, MAX_URI_BYTES);
        if (accessorLimit_ == 0 && modules.length != 0) revert TokenIsLocked(tokenId);
        Currency.validate(currency);
        Currency.pull(currency, amount);

        _backings[tokenId] = Backing(currency, unlockTime, 0, accessorLimit_, amount, uri);
        totalBacking[currency] += amount;
        emit Minted(tokenId, msg.sender, currency, amount, unlockTime, accessorLimit_);
        for (uint256 i; i < modules.length; ++i) _registerModule(tokenId, modules[i]);
        _safeMint(to, tokenId);
    }

    /// @inheritdoc IBackedNFT
    function topUp(uint256 tokenId, uint256 amount, address expectedOwner) external payable nonReentrant {
        _requireOwned(tokenId);
        if (amount == 0) revert BackingAmountIsZero();
        Backing storage backing = _backings[tokenId];
        Currency.pull(backing.currency, amount);

        // Read only now, because a currency with hooks can have the NFT transferred during the pull.
        address owner = _ownerOf(tokenId);
        if (expectedOwner != address(0) && expectedOwner != owner) {
            revert BackedOwnerChanged(tokenId, expectedOwner, owner);
        }
        backing.amount += amount;
        totalBacking[backing.currency] += amount;
        backingOf[owner][backing.currency] += amount;
        emit ToppedUp(tokenId, msg.sender, amount);
        emit MetadataUpdate(tokenId);
    }

    /// @inheritdoc IBackedNFT
    function burn(uint256 tokenId) external {
        burnTo(tokenId, msg.sender);
    }

    /// @inheritdoc IBackedNFT
    function burnTo(uint256 tokenId, address recipient) public nonReentrant {
        _checkTokenOwner(tokenId);
        Backing storage backing = _backings[tokenId];
        if (block.timestamp < backing.unlockTime) revert BurnTooEarly(tokenId, backing.unlockTime);
        (address currency, uint256 amount) = (backing.currency, backing.amount);

        _burn(tokenId);
        delete _backings[tokenId];
        totalBacking[currency] -= amount;
        emit Burnt(tokenId, msg.sender, recipient, amount);
        Currency.push(currency, recipient, amount);
    }

    /// @inheritdoc IBackedNFT
    function addAccessor(uint256 tokenId, address accessor, Permission calldata permission) external {
        _addAccessor(tokenId, accessor, permission);
    }

    /// @inheritdoc IBackedNFT
    function addAccessor(uint256 tokenId, address accessor) external {
        _addAccessor(tokenId, accessor, Permission(type(uint256).max, 0, 0, address(0)));
    }

    /// @inheritdoc IBackedNFT
    function removeAccessor(uint256 tokenId, address accessor) external {
        if (msg.sender != accessor) _checkTokenOwner(tokenId);
        _accessors[tokenId].remove(tokenId, accessor);
    }

    /// @inheritdoc IBackedNFT
    function useStakedTokens(
        uint256 tokenId,
        uint256 amount,
        address recipient,
        bytes calldata data
    ) external nonReentrant {
        address owner = _requireOwned(tokenId);
        if (amount == 0) revert BackingAmountIsZero();
        _accessors[tokenId].spend(tokenId, msg.sender, amount, recipient);
        Backing storage backing = _backings[tokenId];
        if (amount > backing.amount) revert DrawExceedsBacking(tokenId, amount, backing.amount);
        // Asked first: a caller who starves this question of gas, to skip the callback, has none left for the rest.
        bool listens = ERC165Checker.supportsInterface(recipient, type(IDrawReceiver).interfaceId);

        address currency = backing.currency;
        backing.amount -= amount;
        totalBacking[currency] -= amount;
        backingOf[owner][currency] -= amount;
        _holdTransfers(tokenId);
        emit Drawn(tokenId, msg.sender, recipient, amount);
        emit MetadataUpdate(tokenId);

        Currency.push(currency, recipient, amount);
        if (!listens) return;
        try IDrawReceiver(recipient).onDrawReceived(tokenId, msg.sender, currency, amount, data) returns (bytes4 ack) {
            if (ack != IDrawReceiver.onDrawReceived.selector) revert DrawCallbackFailed(recipient, "");
        } catch (bytes memory reason) {
            revert DrawCallbackFailed(recipient, reason);
        }
    }

    /// @inheritdoc IERC4353
    function stakedAmount(uint256 tokenId) external view returns (uint256) {
        return _backings[tokenId].amount;
    }

    /// @inheritdoc IBackedNFT
    function stakedCurrency(uint256 tokenId) external view returns (address) {
        _requireOwned(tokenId);
        return _backings[tokenId].currency;
    }

    /// @inheritdoc IBackedNFT
    function accessorLimit(uint256 tokenId) external view returns (uint256) {
        return _backings[tokenId].accessorLimit;
    }

    /// @inheritdoc IBackedNFT
    function accessorCount(uint256 tokenId) external view returns (uint256) {
        return _accessors[tokenId].count;
    }

    /// @inheritdoc IBackedNFT
    function getAccessor(uint256 tokenId, address account) external view returns (Accessor memory) {
        return _accessors[tokenId].get(account);
    }

    /// @inheritdoc IBackedNFT
    function getAccessors(uint256 tokenId) external view returns (Accessor[] memory) {
        return _accessors[tokenId].list();
    }

    /// @inheritdoc IBackedNFT
    function getBacking(uint256 tokenId) public view returns (Backing memory) {
        _requireOwned(tokenId);
        return _backings[tokenId];
    }

    function tokenURI(uint256 tokenId) public view override returns (string memory) {
        return RENDERER.render(tokenId, getBacking(tokenId));
    }

    function supportsInterface(bytes4 id) public view override(ERC721Enumerable, IERC165) returns (bool) {
        return
            id == type(IERC4353).interfaceId ||
            id == ERC4353_PRINTED_ID ||
            id == ERC4906_ID ||
            id == type(IBackingSource).interfaceId ||
            id == type(IModuleHost).interfaceId ||
            super.supportsInterface(id);
    }

    function _update(address to, uint256 tokenId, address auth) internal override returns (address from) {
        // This contract could never burn a token, so one sent here would be lost with its money.
        if (to == address(this)) revert ERC721InvalidReceiver(to);
        from = super._update(to, tokenId, auth);

        Backing storage backing = _backings[tokenId];
        if (from != address(0)) {
            backingOf[from][backing.currency] -= backing.amount;
            _accessors[tokenId].clear(tokenId);
        }
        if (to != address(0)) {
            if (block.timestamp < backing.transferableAt) revert TransferOnHold(tokenId, backing.transferableAt);
            backingOf[to][backing.currency] += backing.amount;
        }
    }

    /// @dev A buyer can remove a mutable module but is stuck with an immutable one. So, like a draw, a new one cannot
    /// be slipped in just ahead of a sale. Those attached while minting were there for everyone to see.
    function _modulesChanged(uint256 tokenId) internal override {
        Attachment[] storage attachments = _modules[tokenId].list;
        uint256 count;
        for (uint256 i; i < attachments.length; ++i) if (!attachments[i].isMutable) ++count;
        if (count == _immutableModuleCount[tokenId]) return;
        _immutableModuleCount[tokenId] = count;
        if (_ownerOf(tokenId) != address(0)) _holdTransfers(tokenId);
    }

    /// @dev Accessors and their gates follow one rule: only the owner changes them, and only on a shared token.
    function _checkModuleOwner(uint256 tokenId) internal view override {
        _checkTokenOwner(tokenId);
        if (_backings[tokenId].accessorLimit == 0) revert TokenIsLocked(tokenId);
    }

    function _modulesOf(uint256 tokenId) internal view override returns (Modules storage) {
        return _modules[tokenId];
    }

    function _addAccessor(uint256 tokenId, address accessor, Permission memory permission) private {
        _checkModuleOwner(tokenId);
        if (permission.recipient == address(this)) revert Currency.InvalidRecipient(permission.recipient);
        _modules[tokenId].admit(tokenId, accessor);
        _accessors[tokenId].add(tokenId, _backings[tokenId].accessorLimit, accessor, permission);
    }

    function _holdTransfers(uint256 tokenId) private {
        _backings[tokenId].transferableAt = uint40(block.timestamp) + TRANSFER_HOLD;
    }

    function _checkTokenOwner(uint256 tokenId) private view {
        if (_requireOwned(tokenId) != msg.sender) revert NotBackedOwner(tokenId, msg.sender);
    }
}
