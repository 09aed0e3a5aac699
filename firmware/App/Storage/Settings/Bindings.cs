namespace ThermalBridge.App.Storage;

/// <summary>The keys that hold the buttons' commands. Buttons count from 0.</summary>
internal static class Bindings
{
    public const int Buttons = 4;
    public const int Count = Buttons * PressKinds;

    private const int PressKinds = (int)Press.Hold + 1;

    public static readonly NameList PressNames = new("short|long|hold");

    public static ConfigKey KeyOf(int button, Press press) => ConfigKey.FirstButton + (button * PressKinds) + (int)press;

    public static bool IsButton(ConfigKey key) => key is >= ConfigKey.FirstButton and < ConfigKey.FirstVendorKey;

    public static int ButtonOf(ConfigKey key) => (key - ConfigKey.FirstButton) / PressKinds;

    public static Press PressOf(ConfigKey key) => (Press)((key - ConfigKey.FirstButton) % PressKinds);
}
