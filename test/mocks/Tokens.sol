// SPDX-License-Identifier: MIT
// solhint-disable one-contract-per-file, no-empty-blocks
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";

/// A plain OpenZeppelin token.
contract PlainToken is ERC20 {
    uint8 private immutable DECIMALS;

    constructor(string memory symbol_, uint8 decimals_) ERC20(symbol_, symbol_) {
        DECIMALS = decimals_;
    }

    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function decimals() public view override returns (uint8) {
        return DECIMALS;
    }
}

/// A token that can be told to keep a fee, block an account, pause, or call someone in mid-transfer.
contract OddToken is PlainToken {
    uint256 public feeBps;
    bool public paused;
    mapping(address account => bool) public blocked;
    address private _hookTarget;
    bytes private _hookData;

    error Stopped();

    constructor(string memory symbol_, uint8 decimals_) PlainToken(symbol_, decimals_) {}

    function setFee(uint256 bps) external {
        feeBps = bps;
    }

    function setPaused(bool value) external {
        paused = value;
    }

    function setBlocked(address account, bool value) external {
        blocked[account] = value;
    }

    /// The next transfer makes this call, and fails if it fails.
    function setHook(address target, bytes calldata data) external {
        (_hookTarget, _hookData) = (target, data);
    }

    function _update(address from, address to, uint256 value) internal override {
        if (paused || blocked[from] || blocked[to]) revert Stopped();
        uint256 fee = from == address(0) ? 0 : (value * feeBps) / 10_000;
        if (fee != 0) super._update(from, address(0), fee);
        super._update(from, to, value - fee);

        address target = _hookTarget;
        if (target == address(0)) return;
        delete _hookTarget;
        Address.functionCall(target, _hookData);
    }
}

/// Like USDT: its functions return nothing, and an allowance must go to 0 before it changes.
contract TetherLikeToken {
    mapping(address account => uint256) public balanceOf;
    mapping(address owner => mapping(address spender => uint256)) public allowance;

    event Transfer(address indexed from, address indexed to, uint256 value);
    event Approval(address indexed owner, address indexed spender, uint256 value);

    error ResetAllowanceFirst();

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
        emit Transfer(address(0), to, amount);
    }

    function approve(address spender, uint256 amount) external {
        if (amount != 0 && allowance[msg.sender][spender] != 0) revert ResetAllowanceFirst();
        allowance[msg.sender][spender] = amount;
        emit Approval(msg.sender, spender, amount);
    }

    function transfer(address to, uint256 amount) external {
        _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external {
        allowance[from][msg.sender] -= amount;
        _move(from, to, amount);
    }

    function symbol() external pure returns (string memory) {
        return "TETH";
    }

    function decimals() external pure returns (uint8) {
        return 6;
    }

    function _move(address from, address to, uint256 amount) private {
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        emit Transfer(from, to, amount);
    }
}

/// A plain OpenZeppelin collection, not enumerable, with ids from 1.
contract PlainNft is ERC721("Plain NFT", "NFT") {
    uint256 public nextId = 1;
    mapping(uint256 id => string) private _uris;

    function mint(address to, uint256 count) external {
        uint256 first = nextId;
        nextId = first + count;
        for (uint256 i; i < count; ++i) _mint(to, first + i);
    }

    function setTokenURI(uint256 id, string calldata uri) external {
        _uris[id] = uri;
    }

    function tokenURI(uint256 id) public view virtual override returns (string memory) {
        _requireOwned(id);
        return _uris[id];
    }
}

contract PlainMultiToken is ERC1155("") {
    function mint(address to, uint256 id, uint256 amount) external {
        _mint(to, id, amount, "");
    }
}
