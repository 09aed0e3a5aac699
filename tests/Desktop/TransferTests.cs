using StbImageSharp;
using ThermalBridge.Desktop.Remote;

namespace ThermalBridge.Tests;

/// <summary>Images from the desktop board's console port to "remote" and to an independent YMODEM receiver.</summary>
[TestClass]
[DoNotParallelize]
public sealed class TransferTests : IDisposable
{
    private readonly TemporaryFolder _onBoard = new();
    private readonly TemporaryFolder _onHost = new();

    public void Dispose()
    {
        _onBoard.Dispose();
        _onHost.Dispose();
    }

    [TestMethod]
    public void RemoteRunsCommandsAndSavesCheckedImagesWithoutOverwriting()
    {
        File.WriteAllText(_onHost.PathOf("IMG_0001.JPG"), "somebody else's");

        Tool.Result result = OverCable(port => Tool.Run("", "remote", port, "--output", _onHost.Path, "palette black-hot", "snap", "send IMG_0001.JPG", "snap", "send"));

        Assert.AreEqual((0, ""), (result.ExitCode, result.Errors), result.Output);
        Expect.Contains("ok palette=black-hot", result.Output);
        Assert.AreEqual("IMG_0001-2.JPG IMG_0001.JPG SNAP_0001.JPG", string.Join(' ', _onHost.Names));
        CollectionAssert.AreEqual(File.ReadAllBytes(_onBoard.PathOf("IMG_0001.JPG")), File.ReadAllBytes(_onHost.PathOf("IMG_0001-2.JPG")));
        Assert.AreEqual(640, ImageResult.FromMemory(File.ReadAllBytes(_onHost.PathOf("SNAP_0001.JPG"))).Width);
    }

    [TestMethod]
    [DataRow(500, true)]
    [DataRow(6200, true)]
    [DataRow(3000, false)]
    public void AnImageThatLostOrChangedBytesOnTheWayIsNotSaved(int damagedAt, bool isDropped)
    {
        int position = 0;
        byte[] Tamper(byte[] bytes) => [.. bytes.SelectMany<byte, byte>(value => ++position - damagedAt is < 0 or > 40 ? [value] : isDropped ? [] : [(byte)~value])];

        Tool.Result result = OverCable(port => Tool.Run("# fetch one\nsnap send\nzoom 2\n", "remote", port, "--output", _onHost.Path), Tamper);

        Expect.Contains("err corrupt the image lost or changed bytes", result.Output);
        Expect.Contains("ok zoom=2.0", result.Output);
        Assert.AreEqual(1, result.ExitCode);
        Assert.IsEmpty(_onHost.Names);
    }

    [TestMethod]
    public void HalfALineLeftOnTheBoardDoesNotCostTheFirstCommand()
    {
        using var port = new PseudoTerminal();
        using Tool remote = Tool.Start("remote", port.Path, "zoom 2");

        foreach (string reply in new[] { "err unknown no command palzoom; choose from palette\r\n", "ok zoom=2.0\r\n" })
        {
            Assert.AreEqual("zoom 2\r\n", port.ReadUntil(text => text.EndsWith('\n')));
            port.Write(reply);
        }

        Assert.AreEqual(new Tool.Result(0, "ok zoom=2.0\n", ""), remote.Finish());
    }

    [TestMethod]
    public void RemoteGivesUpOnASilentBoard()
    {
        using var port = new PseudoTerminal();

        Tool.Result result = Tool.Run("", "remote", port.Path, "info", "status");

        Expect.StartsWith($"err timeout no reply from {port.Path} at 115200 baud", result.Output);
        Assert.AreEqual("info\r\n", port.ReadUntil(text => text.Length > 0));
        Assert.AreEqual(1, result.ExitCode);
    }

    [TestMethod]
    [DataRow("palette black-hot|zoom 2", "palette", "black-hot", "zoom", "2")]
    [DataRow("info|status", "info", "status")]
    [DataRow("snap send|files", "snap", "send", "files")]
    [DataRow("camera get version", "camera", "get", "version")]
    [DataRow("help zoom|caps", "help zoom", "caps")]
    public void RemoteTakesCommandsQuotedOrNot(string lines, params string[] arguments) =>
        Assert.AreEqual(lines, string.Join('|', CommandLines.FromArguments(arguments)));

    [TestMethod]
    public void LrzszReceivesAYmodemFileThatAnIndependentDecoderOpens()
    {
        string receiver = Tool.Find("rb");
        if (receiver == null)
        {
            Assert.Inconclusive("Skipped: the YMODEM test needs lrzsz's rb.");
        }

        Assert.AreEqual(0, Tool.Run("snap\n", "--storage", _onBoard.Path).ExitCode);
        using var console = new PseudoTerminal();
        using Tool board = Tool.Start("--console", console.Path, "--storage", _onBoard.Path);
        console.AwaitConsole();
        console.Write("send IMG_0001.JPG ymodem\r\n");
        console.ReadUntil(text => text.Contains("'cancel'\r\n"));

        using (var terminal = new PseudoTerminal())
        {
            // The receiver flushes its terminal after each answer, so a block must not arrive sooner than a wire could bring it.
            terminal.JoinTo(console, bytes =>
            {
                Thread.Sleep(bytes.Length == 0 ? 0 : 20);
                return bytes;
            });
            using var program = new Tool("sh", ["-c", "exec \"$0\" <\"$1\" >\"$1\"", receiver, terminal.Path], _onHost.Path);
            Tool.Result result = program.Finish();
            Assert.AreEqual(0, result.ExitCode, result.Errors);
        }

        byte[] received = File.ReadAllBytes(_onHost.PathOf(_onHost.Names.Single()));
        Assert.AreEqual("IMG_0001.JPG", _onHost.Names.Single().ToUpperInvariant());
        CollectionAssert.AreEqual(File.ReadAllBytes(_onBoard.PathOf("IMG_0001.JPG")), received);
        Assert.AreEqual(480, ImageResult.FromMemory(received).Height);
        console.AwaitConsole();
    }

    private Tool.Result OverCable(Func<string, Tool.Result> run, Func<byte[], byte[]> tamper = null)
    {
        using var console = new PseudoTerminal();
        using Tool board = Tool.Start("--console", console.Path, "--storage", _onBoard.Path);
        console.AwaitConsole();
        using var host = new PseudoTerminal();
        host.JoinTo(console, tamper);
        return run(host.Path);
    }
}
